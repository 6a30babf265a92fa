namespace Recombination.Formats;

/// <summary>The keys of an .ini file, and which of them have been asked for.</summary>
internal sealed class IniKeys(string path, IEnumerable<Entry> entries, IEnumerable<Entry> strays)
{
    private const int MostNamed = 20;

    // An empty value is the same as an absent key.
    private readonly ILookup<string, Entry> byKey = entries.Where(entry => entry.Text.Length > 0).ToLookup(entry => entry.Key);
    private readonly HashSet<string> consulted = [];

    public IEnumerable<Entry> Unused => byKey.Where(group => !consulted.Contains(group.Key)).Select(group => group.First());

    /// <summary>The entry of whichever of these alternatives is given, or null. Two that differ are an error.</summary>
    public Entry? Find(params string[] keys)
    {
        consulted.UnionWith(keys);
        Entry[] found = [.. keys.SelectMany(key => byKey[key]).DistinctBy(entry => (entry.Key, entry.Text))];
        return found.Length < 2 ? found.FirstOrDefault() : throw found[1].Error($"conflicts with {found[0]} ({found[0].Place}). Keep one of them.");
    }

    public Entry Require(params string[] keys) => Find(keys) ?? throw Misspelling() ?? new InputFileException(path, null, $"{string.Join(" or ", keys)} is missing.");

    /// <summary>The first of these keys that is given and is not zero.</summary>
    public Entry? FindNonZero(params string[] keys) => keys.Select(key => Find(key)).ToArray().FirstOrDefault(entry => entry is { Number: not 0 });

    /// <summary>Refuses likely slips, and notes the keys that were not read, by name unless they are known to be harmless.</summary>
    public void AccountForTheRest(CosmologyDraft draft, string harmlessPrefixes)
    {
        if (Misspelling() is { } error)
        {
            throw error;
        }

        string[] prefixes = harmlessPrefixes.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        bool IsHarmless(string key) => prefixes.Any(prefix => prefix[^1] == '*'
            ? key.Replace(' ', '_').StartsWith(prefix[..^1], StringComparison.OrdinalIgnoreCase)
            : key == prefix);

        // Prose that happens to hold an equals sign gives a key of many words.
        string[] unused = [.. Unused.Select(entry => entry.Key).Where(key => key.Length > 0 && key.Count(c => c == ' ') < 4)];
        string[] named = [.. unused.Where(key => !IsHarmless(key)).Select(NumberText.Excerpt)];
        string list = string.Join(", ", named.Take(MostNamed)) + (named.Length > MostNamed ? $" and {named.Length - MostNamed} more" : "");
        string others = $"{unused.Length - named.Length} for output, accuracy or features that are off";
        if (unused.Length > 0)
        {
            draft.Note($"{path}: unused keys: {(named.Length == 0 ? others : named.Length == unused.Length ? list : $"{list}; and {others}")}.");
        }
    }

    private static string Loose(string key) => key.Replace("_", "", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal)
        .Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();

    // The file's own code would skip such a line and use a default, which is not what its author meant.
    private InputFileException? Misspelling()
    {
        ILookup<string, string> absent = consulted.Where(key => !byKey.Contains(key)).ToLookup(Loose);
        if (strays.FirstOrDefault(entry => absent.Contains(Loose(entry.Key))) is { } stray)
        {
            return new InputFileException(stray.Path, stray.Line, $"'=' is missing between {stray.Key} and {stray.Text}.");
        }

        return Unused.FirstOrDefault(entry => absent.Contains(Loose(entry.Key))) is { } near
            ? near.Error($"is not a key of this format; case and spelling count. Is {string.Join(" or ", absent[Loose(near.Key)])} meant?")
            : null;
    }
}
