namespace Recombination.Formats;

/// <summary>The code that a parameter file was written for.</summary>
public enum ParameterFileFormat
{
    /// <summary>A CLASS .ini file.</summary>
    Class,

    /// <summary>A CAMB .ini file.</summary>
    Camb,

    /// <summary>HYREC-2's input.dat.</summary>
    HyRec,
}

/// <summary>What a cosmology is wanted for. Each use depends on all that the one before it does, and on more.</summary>
public enum CosmologyUse
{
    /// <summary>A history without reionization.</summary>
    Recombination,

    /// <summary>A history with reionization.</summary>
    Reionization,

    /// <summary>CMB power spectra.</summary>
    CmbSpectra,
}

/// <summary>The cosmology in a CLASS, CAMB or HYREC-2 file, read with that code's own defaults. Immutable and thread-safe.</summary>
public sealed class ParameterFile
{
    /// <summary>The largest parameter file, in bytes.</summary>
    internal const int MaxBytes = 1 << 20;

    private ParameterFile(CosmologyDraft draft)
    {
        Format = draft.Format;
        Cosmology = draft.Finish();
        Sources = draft.Sources.AsReadOnly();
        Notes = draft.Notes.AsReadOnly();
    }

    /// <summary>The format, as told from the content.</summary>
    public ParameterFileFormat Format { get; }

    /// <summary>The cosmology. What the format cannot say has its <see cref="Cosmology.Planck2018"/> value.</summary>
    public Cosmology Cosmology { get; }

    /// <summary>Where each value came from, in words, by the name of its property in <see cref="Background.Cosmology"/>.</summary>
    public IReadOnlyDictionary<string, string> Sources { get; }

    /// <summary>One line for each thing that the user should know, such as keys that went unused.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reads a file of up to 1 MiB. An acoustic angle in place of h is solved for, which takes a few histories.</summary>
    /// <param name="path">The file, in UTF-8, UTF-16, UTF-32 or Latin-1.</param>
    /// <param name="use">Physics that the library lacks is refused if it would change this, and otherwise noted.</param>
    /// <param name="cancellationToken">Stops the solving.</param>
    /// <exception cref="InputFileException">The file cannot be read, is malformed or ambiguous, or has a value out of range.</exception>
    /// <exception cref="NotSupportedException">The file asks for physics that the library lacks, which the message names.</exception>
    public static ParameterFile Read(string path, CosmologyUse use = CosmologyUse.Recombination, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (!Enum.IsDefined(use))
        {
            throw new ArgumentOutOfRangeException(nameof(use));
        }

        string[] lines = TextLines.ReadAll(path, MaxBytes);
        var draft = new CosmologyDraft(path, FormatDetection.Detect(path, lines), use, cancellationToken);
        switch (draft.Format)
        {
            case ParameterFileFormat.Class:
                ClassReader.Read(IniSyntax.ReadClass(path, lines), draft);
                break;
            case ParameterFileFormat.Camb:
                CambReader.Read(CambIncludes.Read(path, lines), draft);
                break;
            default:
                HyRecReader.Read(lines, draft);
                break;
        }

        return new ParameterFile(draft);
    }
}
