namespace Recombination.Formats;

/// <summary>One value of a parameter file, with its name and its place.</summary>
internal sealed record Entry(string Key, string Text, string Path, int Line)
{
    private static readonly string[] CommentMarks = ["!", ";", "//", "(", "["];

    // Words after a number that change what it means.
    private static readonly string[] Scales = ["meV", "keV", "MeV", "mK", "percent", "per", "x", "times", "to", "or", "e", "E", "d", "D"];

    /// <summary>The value as one number. Words may follow it, as CLASS and CAMB allow.</summary>
    public double Number => Words() is [string first, .. string[] rest]
        && NumberText.TryParse(first.TrimEnd(','), out double value, decimalComma: true)
        && (rest.Length == 0 || (rest[0].All(c => !char.IsDigit(c)) && char.IsLetter(rest[0][0]) && !Scales.Contains(rest[0])))
        ? value
        : throw Error("is not a number.");

    public bool IsOn => char.ToUpperInvariant(Text.TrimStart('.').FirstOrDefault()) switch
    {
        'T' or 'Y' or '1' => true,
        'F' or 'N' or '0' => false,
        _ => throw Error("is neither true nor false."),
    };

    public string Place => $"{Path}, line {Line}";

    public int Integer(int max) => Number is var value && double.IsInteger(value) && value >= 0 && value <= max
        ? (int)value
        : throw Error($"is outside the allowed range: whole numbers from 0 to {max}.");

    public double NotNegative() => Number >= 0 ? Number : throw Error("is outside the allowed range: 0 or above.");

    public double Positive() => Number > 0 ? Number : throw Error("is outside the allowed range: above 0.");

    /// <summary>The value as a list, separated by commas or spaces, of numbers that are not negative.</summary>
    public double[] List(int count, bool allowMore = false)
    {
        string[] items = [.. Words().SelectMany(word => word.Split(',', StringSplitOptions.RemoveEmptyEntries)).TakeWhile(word => word is not ("eV" or "ev"))];
        bool hasComma = Text.Contains(',', StringComparison.Ordinal);
        if (items.Length < count || (items.Length > count && (hasComma || !allowMore)))
        {
            throw Error($"has {items.Length} values where {count} {(count == 1 ? "is" : "are")} needed.{(hasComma ? " In a list, a comma separates values; write decimals with a point." : "")}");
        }

        return [.. items.Take(count).Select(item => NumberText.TryParse(item, out double value) && value >= 0 ? value : throw Error("is not a list of numbers of 0 or above."))];
    }

    /// <summary>Whether the value is this word, in any case.</summary>
    public bool Is(string word) => Words() is [string first, ..] && first.Equals(word, StringComparison.OrdinalIgnoreCase);

    public InputFileException Error(string problem) => new(Path, Line, $"{this} {problem}");

    public override string ToString() => $"{NumberText.Excerpt(Key)} = {NumberText.Excerpt(Text)}";

    private string[] Words() => Text.Split(CommentMarks, 2, StringSplitOptions.None)[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
