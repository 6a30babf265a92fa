namespace Recombination.Formats;

/// <summary>HYREC-2's input.dat: numbers that are known by their position, in the layout that their count shows.</summary>
internal static class HyRecReader
{
    private static readonly string[] Current =
    [
        "h", "T0", "Omega_b", "Omega_cb", "Omega_k", "w0", "wa", "Nmnu", "mnu1", "mnu2", "mnu3", "Y_He", "Neff", "alpha ratio", "me ratio",
        "pann", "pann_halo", "ann_z", "ann_zmax", "ann_zmin", "ann_var", "ann_z_halo", "on_the_spot", "decay", "Mpbh", "fpbh",
    ];

    public static bool StartsWithNumbers(string[] lines) => Tokens(lines).Take(3).Count(token => char.IsAsciiDigit(token.Text.TrimStart('-', '+', '.').FirstOrDefault())) == 3;

    public static void Read(string[] lines, CosmologyDraft draft)
    {
        Dictionary<string, Entry> values = Name(lines, draft);
        Entry? NonZero(string name) => values.GetValueOrDefault(name) is { Number: not 0 } entry ? entry : null;

        draft.Lacks(NonZero("fpbh"), "energy injection by primordial black holes");
        draft.Lacks(NonZero("pann_halo"), "annihilation in halos");
        draft.Lacks(NonZero("pann") is null ? null : NonZero("ann_var"), "annihilation that varies with redshift");
        draft.Lacks(
            (NonZero("pann") ?? NonZero("decay")) is not null && values.GetValueOrDefault("on_the_spot") is { Number: not 1 } delayed ? delayed : null,
            "energy that is not deposited on the spot");

        draft.Take("h", values["h"]);
        draft.Take("T_cmb", values["T0"]);
        double h2 = draft.Cosmology.LittleH * draft.Cosmology.LittleH;
        draft.Derive("omega_b", values["Omega_b"].Number * h2, values["Omega_b"]);
        draft.Derive("omega_cdm", (values["Omega_cb"].Number - values["Omega_b"].Number) * h2, values["Omega_cb"], "less the baryons");
        draft.Take("Omega_k", values["Omega_k"]);
        draft.Take("w0", values.GetValueOrDefault("w0"), -1);
        draft.Take("wa", values.GetValueOrDefault("wa"), 0);
        draft.Take("Y_He", values["Y_He"]);
        draft.Take("alpha_ratio", values["alpha ratio"]);
        draft.Take("me_ratio", values["me ratio"]);
        draft.Take("p_ann", values["pann"]);
        draft.Take("decay", values.GetValueOrDefault("decay"), 0);
        ReadNeutrinos(values, draft);
    }

    private static void ReadNeutrinos(Dictionary<string, Entry> values, CosmologyDraft draft)
    {
        int count = values["Nmnu"].Integer(max: 3);
        Entry number = values["Neff"];
        if (values.Count == Current.Length)
        {
            draft.Take("N_eff", number);
            if (count > 0 && Math.Abs(number.Number + count - 3.046) < 0.05)
            {
                draft.Note($"{number.Place}: {number} is read as the total, massive species included; files from 2020 counted only the massless ones.");
            }
        }
        else if (count > 0 && Math.Abs(number.Number - 3.046) < 0.05)
        {
            throw number.Error($"looks like a total, but the old layout of {values.Count} numbers counts only massless species. Write all {Current.Length} numbers, with the total.");
        }
        else
        {
            draft.Derive("N_eff", number.NotNegative() + count, number, count > 0 ? "plus the massive species" : null);
            draft.Note($"{draft.Path}: read in the old layout of {values.Count} numbers, where Neff counts only massless species.");
        }

        Entry[] masses = [values["mnu1"], values["mnu2"], values["mnu3"]];
        if (masses.Skip(count).FirstOrDefault(mass => mass.Number != 0) is { } unused)
        {
            draft.Note($"{unused.Place}: {unused} is not used, since {values["Nmnu"]}.");
        }

        double ratio = Math.Cbrt(4.0 / 11);
        RelicSpecies.Apply(draft, masses.Take(count).Select(mass => RelicSpecies.FromMass(draft.Cosmology, mass.NotNegative(), ratio, 1)), count > 0 ? masses[0] : values["Nmnu"], null);
    }

    private static Dictionary<string, Entry> Name(string[] lines, CosmologyDraft draft)
    {
        (string Text, int Line)[] tokens = [.. Tokens(lines)];
        int count = tokens.TakeWhile(token => NumberText.TryParse(token.Text, out _, decimalComma: true)).Count();

        // A mistyped number must not pass for the end of a shorter layout.
        if (count < Math.Min(tokens.Length, Current.Length) && tokens[count] is var (text, line) && (text.Any(char.IsAsciiDigit) || tokens.Skip(count + 1).Take(1).Any(next => NumberText.TryParse(next.Text, out _))))
        {
            throw new InputFileException(draft.Path, line, $"value {count + 1}, {NumberText.Excerpt(text)}, is not a number.");
        }

        string[] names = count switch
        {
            26 => Current,
            25 => [.. Current.Except(["decay"])],
            24 => [.. Current.Except(["on_the_spot", "decay"])],
            22 => [.. Current.Except(["w0", "wa", "on_the_spot", "decay"])],
            _ => throw new InputFileException(draft.Path, tokens[count - 1].Line, $"the numbers end here after {count}, but HYREC-2's input.dat has 26 (22, 24 or 25 in its older layouts)."),
        };

        // "-1,0" is either w0 and wa, or one number with a decimal comma.
        if (tokens.Take(count).Any(token => token.Text.Contains('.', StringComparison.Ordinal))
            && tokens.Take(count).FirstOrDefault(token => token.Text.Contains(',', StringComparison.Ordinal)) is ({ } comma, int commaLine))
        {
            throw new InputFileException(draft.Path, commaLine, $"{comma} may be one number or two. Write decimals with a point, and separate numbers with spaces.");
        }

        return names.Zip(tokens).ToDictionary(pair => pair.First, pair => new Entry(pair.First, pair.Second.Text, draft.Path, pair.Second.Line));
    }

    /// <summary>The words from the first line that starts with a number, up to the legend, whose lines hold '='.</summary>
    private static IEnumerable<(string Text, int Line)> Tokens(string[] lines) => lines
        .Select((line, index) => (Words: IniSyntax.Uncommented(line).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), Line: index + 1))
        .TakeWhile(line => !line.Words.Any(word => word.Contains('=', StringComparison.Ordinal)))
        .SkipWhile(line => line.Words.Length == 0 || !NumberText.TryParse(line.Words[0].TrimEnd(','), out _, decimalComma: true))
        .SelectMany(line => line.Words.Select(word => (word.TrimEnd(','), line.Line)));
}
