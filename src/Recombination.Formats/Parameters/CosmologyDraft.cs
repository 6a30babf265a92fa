namespace Recombination.Formats;

/// <summary>A cosmology being read from a file, with the source of each value and the notes for the user.</summary>
internal sealed class CosmologyDraft(string path, ParameterFileFormat format, CosmologyUse use, CancellationToken cancellation)
{
    public string Path => path;

    public ParameterFileFormat Format => format;

    public CancellationToken Cancellation => cancellation;

    public Cosmology Cosmology { get; private set; } = Cosmology.Planck2018;

    public Dictionary<string, string> Sources { get; } =
        CosmologyParameter.All.Select(parameter => parameter.Property).Append(CosmologyParameter.MassesProperty).ToDictionary(name => name, _ => "preset planck2018");

    public List<string> Notes { get; } = [];

    private string Code => format switch
    {
        ParameterFileFormat.Class => "CLASS",
        ParameterFileFormat.Camb => "CAMB",
        _ => "HYREC-2",
    };

    /// <summary>Sets a parameter, named as in tables, to an entry's number or else to the code's default.</summary>
    public void Take(string name, Entry? entry, double byDefault = double.NaN) => Set(name, entry?.Number ?? byDefault, entry);

    /// <summary>Sets a parameter to a value that follows from an entry, or from the code's defaults if there is none.</summary>
    public void Derive(string name, double value, Entry? entry, string? how = null) => Set(name, NumberText.Tidy(value), entry, how);

    public void SetMasses(double[] massesEv, Entry? entry, string? how = null) =>
        Change(CosmologyParameter.MassesName, CosmologyParameter.MassesProperty, entry, how, () => Cosmology with { NeutrinoMassesEv = massesEv });

    /// <summary>Refuses physics that the library lacks, or only notes it if the cosmology's use does not reach it.</summary>
    public void Lacks(Entry? entry, string physics, CosmologyUse changes = CosmologyUse.Recombination)
    {
        if (entry is not null)
        {
            string message = $"{entry.Place}: {entry} asks for {physics}, which is not supported";
            Note(changes > use ? $"{message}; {OnlyFor(changes)}." : throw new NotSupportedException(message + "."));
        }
    }

    /// <summary>Refuses a file without this key, or only notes that if the cosmology's use does not reach it.</summary>
    public void Missing(string key, CosmologyUse changes) =>
        Note(changes > use ? $"{path}: {key} is missing; {OnlyFor(changes)}." : throw new InputFileException(path, null, $"{key} is missing."));

    public void NoteRecombinationCode(Entry? entry)
    {
        if (entry is not null)
        {
            Note($"{entry.Place}: {entry} is not obeyed; a file sets the cosmology, not the model.");
        }
    }

    public void Note(string note)
    {
        if (!Notes.Contains(note))
        {
            Notes.Add(note);
        }
    }

    /// <summary>The cosmology, checked across its parameters.</summary>
    public Cosmology Finish()
    {
        try
        {
            Cosmology.Validate();
            return Cosmology;
        }
        catch (ArgumentException exception)
        {
            throw new InputFileException(path, null, CosmologyParameter.Describe(exception));
        }
    }

    private static string OnlyFor(CosmologyUse use) => use == CosmologyUse.Reionization ? "it matters only with reionization" : "it matters only for CMB spectra";

    private void Set(string name, double value, Entry? entry, string? how = null)
    {
        CosmologyParameter parameter = CosmologyParameter.All.First(each => each.Name == name);
        Change(name, parameter.Property, entry, how, () => parameter.With(Cosmology, value));
    }

    private void Change(string name, string property, Entry? entry, string? how, Func<Cosmology> changed)
    {
        try
        {
            Cosmology = changed();
        }
        catch (ValueOutOfRangeException range)
        {
            throw entry is null ? new InputFileException(path, null, range.Describe(name))
                : NumberText.TryParse(entry.Text, out double given) && given == range.Value ? new InputFileException(entry.Path, entry.Line, range.Describe(entry.Key))
                : new InputFileException(entry.Path, entry.Line, $"from {entry}, {range.Describe(name)}");
        }

        string source = entry is null ? $"{Code} default" : $"{entry.Key} in {System.IO.Path.GetFileName(entry.Path)} line {entry.Line}";
        Sources[property] = how is null ? source : $"{source} ({how})";
    }
}
