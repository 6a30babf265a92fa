namespace Recombination.Formats;

/// <summary>A table with one cosmology a row, as a script or a spreadsheet saves it.</summary>
public static class SweepFile
{
    /// <summary>The largest sweep file, in bytes.</summary>
    internal const long MaxBytes = 1 << 30;

    // How many lines may come before the header.
    private const int MaxPreamble = 100;

    private const int MaxLinesOfRow = 20;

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
        var ahead = new List<string>();
        bool Reaches(int count)
        {
            while (ahead.Count < count && reader.Next() is { } line)
            {
                ahead.Add(line);
            }

            return ahead.Count >= count;
        }

        // A spreadsheet keeps the line breaks of a cell. A quotation mark that is merely stray spoils only its own line.
        int LinesOfRow(SweepHeader header) => Cells.Split(ahead[0], header.Separator) is not null ? 1
            : Enumerable.Range(2, MaxLinesOfRow - 1).TakeWhile(Reaches).FirstOrDefault(count => header.IsOneRow(string.Join('\n', ahead.Take(count))), 1);

        _ = Reaches(MaxPreamble);
        SweepHeader header = SweepHeader.Find(path, ahead);
        ahead.RemoveRange(0, header.Line);
        long rowNumber = 0;
        for (int lineNumber = header.Line + 1; Reaches(1);)
        {
            int count = 1;
            if (header.IsRow(ahead[0]))
            {
                count = LinesOfRow(header);
                yield return new SweepRow(header, baseline, string.Join('\n', ahead.Take(count)), lineNumber, ++rowNumber);
            }

            ahead.RemoveRange(0, count);
            lineNumber += count;
        }

        if (rowNumber == 0)
        {
            throw new InputFileException(path, header.Line, "no rows follow this header.");
        }
    }
}
