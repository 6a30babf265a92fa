namespace Recombination.Formats;

/// <summary>A table with one cosmology a row, as a script or a spreadsheet saves it.</summary>
public static class SweepFile
{
    /// <summary>The largest sweep file, in bytes.</summary>
    internal const long MaxBytes = 1 << 30;

    // How many lines may come before the header.
    private const int MaxPreamble = 100;

    /// <summary>
    /// Reads the rows of a file of up to 1 GiB as they are asked for. The columns are named as in <c>recomb summary</c>:
    /// h, omega_b, omega_cdm, T_cmb, N_eff, Y_He, m_nu and so on. A bad row throws only from <see cref="SweepRow.ToCosmology"/>.
    /// </summary>
    /// <param name="path">The file, with commas, semicolons, tabs, bars or spaces between its cells.</param>
    /// <param name="baseline">Supplies the parameters for which the file has no column.</param>
    /// <exception cref="InputFileException">On enumeration: the file cannot be read, has no usable header, or has no rows.</exception>
    public static IEnumerable<SweepRow> Read(string path, Cosmology baseline)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(baseline);
        return Rows(path, baseline);
    }

    private static IEnumerable<SweepRow> Rows(string path, Cosmology baseline)
    {
        using var reader = new TextLines(path, MaxBytes);
        var preamble = new List<string>();
        while (preamble.Count < MaxPreamble && reader.Next() is { } line)
        {
            preamble.Add(line);
        }

        SweepHeader header = SweepHeader.Find(path, preamble);
        long rowNumber = 0;
        int lineNumber = header.Line;
        while ((lineNumber < preamble.Count ? preamble[lineNumber] : reader.Next()) is { } line)
        {
            lineNumber++;
            if (header.IsRow(line))
            {
                yield return new SweepRow(header, baseline, line, lineNumber, ++rowNumber);
            }
        }

        if (rowNumber == 0)
        {
            throw new InputFileException(path, header.Line, "no rows follow this header.");
        }
    }
}
