namespace Recombination.Formats;

/// <summary>Gathers the keys of a CAMB file: its own, then those of each INCLUDE, then what each DEFAULT still has to add.</summary>
internal sealed class CambIncludes
{
    private const int MaxFiles = 32;

    private readonly List<Entry> entries = [];
    private readonly List<Entry> strays = [];
    private readonly List<string> chain = [];
    private int files;

    public static IniKeys Read(string path, string[] lines)
    {
        var includes = new CambIncludes();
        includes.Add(path, lines, onlyIfUnset: false);
        return new IniKeys(path, includes.entries, includes.strays);
    }

    /// <summary>The keyword and the file of an INCLUDE(file) or DEFAULT(file) line.</summary>
    public static (string Keyword, string File)? Directive(string line) =>
        IniSyntax.Uncommented(line).Split('(', 2) is [string keyword, string rest] && keyword.TrimEnd().ToUpperInvariant() is "INCLUDE" or "DEFAULT"
            && (keyword is "INCLUDE" or "DEFAULT" || rest.EndsWith(".ini)", StringComparison.OrdinalIgnoreCase))
            ? (keyword.TrimEnd().ToUpperInvariant(), IniSyntax.Unquoted(rest.Contains(')', StringComparison.Ordinal) ? rest[..rest.LastIndexOf(')')] : rest))
            : null;

    private static string Identity(string path) => (new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(true)?.FullName : null) ?? Path.GetFullPath(path);

    /// <summary>Replaces $(NAME) by that environment variable. One that is not set stays, so that an error shows it.</summary>
    private static string Expand(string text) => text.Split("$(") is [string head, .. string[] rest]
        ? head + string.Concat(rest.Select(part =>
            part.Split(')', 2) is [{ Length: > 0 } name, string tail] && Environment.GetEnvironmentVariable(name) is { } value ? value + tail : "$(" + part))
        : text;

    private static string Locate(Entry directive)
    {
        // A file written on Windows may use backslashes.
        string name = Expand(directive.Text).Replace('\\', '/');
        string beside = Path.Combine(Path.GetDirectoryName(directive.Path) ?? "", name);
        return (File.Exists(beside), File.Exists(name)) switch
        {
            (true, true) when Identity(beside) != Identity(name) => throw Error(directive, "is both beside this file and in the working folder."),
            (true, _) => beside,
            (_, true) => name,
            _ => throw Error(directive, "is neither beside this file nor in the working folder."),
        };
    }

    private static InputFileException Error(Entry directive, string problem) =>
        new(directive.Path, directive.Line, $"{directive.Key}({NumberText.Excerpt(directive.Text)}) {problem}");

    private void Add(string path, string[] allLines, bool onlyIfUnset)
    {
        string[] lines = [.. allLines.TakeWhile(line => line.Trim() != "END").Select(line => line.StartsWith("COMMENT", StringComparison.Ordinal) ? "" : line)];
        HashSet<string> alreadySet = onlyIfUnset ? [.. entries.Select(entry => entry.Key)] : [];

        // Only the first primordial spectrum is read, with or without its index.
        entries.AddRange(IniSyntax.Entries(path, lines)
            .Select(entry => entry with { Key = entry.Key.EndsWith("(1)", StringComparison.Ordinal) ? entry.Key[..^3] : entry.Key, Text = Expand(entry.Text) })
            .Where(entry => !alreadySet.Contains(entry.Key)));
        strays.AddRange(IniSyntax.Strays(path, lines));

        chain.Add(Identity(path));
        IEnumerable<Entry> directives = lines.Select((line, index) => Directive(line) is var (keyword, file) ? new Entry(keyword, file, path, index + 1) : null).OfType<Entry>();
        foreach (Entry directive in directives.OrderBy(directive => directive.Key == "DEFAULT"))
        {
            string included = Locate(directive);
            if (chain.Contains(Identity(included)))
            {
                throw Error(directive, "closes a cycle of files that include each other.");
            }

            if (++files > MaxFiles)
            {
                throw Error(directive, $"passes the limit of {MaxFiles} included files.");
            }

            Add(included, TextLines.ReadAll(included, ParameterFile.MaxBytes), onlyIfUnset || directive.Key == "DEFAULT");
        }

        chain.RemoveAt(chain.Count - 1);
    }
}
