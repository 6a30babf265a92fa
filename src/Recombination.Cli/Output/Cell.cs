using System.Globalization;

namespace Recombination.Cli;

/// <summary>A number, a text or nothing (null), as it stands in a CSV file.</summary>
internal readonly struct Cell
{
    private readonly double? number;
    private readonly string? text;

    private Cell(double? number, string? text) => (this.number, this.text) = (number, text);

    public static implicit operator Cell(double? number) => new(number, null);

    public static implicit operator Cell(string? text) => new(null, text);

    public override string ToString() => number switch
    {
        null => Escape(text ?? ""),
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        double value => value.ToString("R", CultureInfo.InvariantCulture),
    };

    private static string Escape(string text)
    {
        // A spreadsheet would run such text as a formula; the apostrophe keeps it text.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..] && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            text = "'" + text;
        }

        return text.Any(c => c is ',' or ';' or '"' || char.IsControl(c)) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
