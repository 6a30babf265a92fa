namespace Recombination.Formats;

/// <summary>CAMB's neutrinos, whose masses follow from their density.</summary>
internal static class CambNeutrinos
{
    // CAMB takes a smaller Omega h^2 for none.
    private const double LeastDensity = 1e-7;

    /// <summary>The entry's number times the scale is Omega h^2 of all the massive neutrinos.</summary>
    public static void Read(IniKeys keys, CosmologyDraft draft, Entry densityEntry, double scale)
    {
        Entry masslessEntry = keys.Require("massless_neutrinos");
        Entry massiveEntry = keys.Require("massive_neutrinos");
        double massless = masslessEntry.NotNegative();
        double density = densityEntry.NotNegative() * scale;
        int states = keys.Find("nu_mass_eigenstates")?.Integer(max: 10) ?? 1;
        double[] counts = massiveEntry.List(Math.Max(states, 1), allowMore: true);
        if (!counts.All(count => double.IsInteger(count) && count <= 10))
        {
            throw massiveEntry.Error("is outside the allowed range: whole numbers from 0 to 10.");
        }

        // Shared, the fraction beyond the whole massless species heats all of them alike.
        double massive = counts.Sum();
        Entry? degeneracies = massive == 0 || (keys.Find("share_delta_neff")?.IsOn ?? true) ? null : keys.Require("nu_mass_degeneracies");
        double[] shares = degeneracies?.List(counts.Length, allowMore: true)
            ?? [.. counts.Select(count => count == 0 ? 0 : count * (massless + massive) / (Math.Floor(massless + 1e-6) + massive))];
        draft.Derive("N_eff", massless + (degeneracies is null ? massive : shares.Sum()), masslessEntry, massive > 0 ? "plus the massive species" : null);
        if (density < LeastDensity)
        {
            draft.SetMasses([], densityEntry);
            return;
        }

        if (counts.Contains(0) || shares.Contains(0))
        {
            throw densityEntry.Error($"needs a massive neutrino in each mass state, but {(counts.Contains(0) ? massiveEntry : degeneracies)}.");
        }

        Entry? fractionEntry = counts.Length == 1 ? keys.Find("nu_mass_fractions") : keys.Require("nu_mass_fractions");
        double[] fractions = fractionEntry?.List(counts.Length, allowMore: true) ?? [1];
        if (Math.Abs(fractions.Sum() - 1) > 1e-4)
        {
            throw fractionEntry!.Error("does not add up to 1.");
        }

        RelicSpecies.Apply(
            draft,
            counts.Select((count, i) => RelicSpecies.FromDensity(draft.Cosmology, (int)count, shares[i], density * fractions[i])),
            densityEntry,
            degeneracies ?? masslessEntry,
            "the masses of this density");
    }
}
