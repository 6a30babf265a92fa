namespace Recombination.Formats;

/// <summary>The name = value lines that CLASS and CAMB share.</summary>
internal static class IniSyntax
{
    public static IniKeys ReadClass(string path, string[] lines) => new(path, Entries(path, lines), Strays(path, lines));

    /// <summary>Every line with an equals sign, those with an empty value included.</summary>
    public static IEnumerable<Entry> Entries(string path, string[] lines) => lines
        .Select((line, index) => Uncommented(line).Split('=', 2) is [string key, string value] ? new Entry(Unquoted(key), Unquoted(value), path, index + 1) : null)
        .OfType<Entry>();

    /// <summary>Lines such as "h: 0.7" or "h 0.7", which both codes would skip as prose.</summary>
    public static IEnumerable<Entry> Strays(string path, string[] lines) => lines
        .Select((line, index) => Uncommented(line).Split([' ', '\t', ':'], StringSplitOptions.RemoveEmptyEntries) is [string key, string value]
            && NumberText.TryParse(value, out _, decimalComma: true) ? new Entry(key, value, path, index + 1) : null)
        .OfType<Entry>();

    public static string Uncommented(string line) => line.Split('#', 2)[0].Trim() is var text && text is [';' or '!' or '%', ..] or ['/', '/', ..] ? "" : text;

    public static string Unquoted(string text) => text.Trim() is var trimmed && trimmed is ['\'', .., '\''] or ['"', .., '"'] ? trimmed[1..^1].Trim() : trimmed;
}
