namespace Recombination.Formats;

/// <summary>Energy injection in the keys of CLASS 3, CLASS 2 and ExoCLASS.</summary>
internal static class ClassInjection
{
    // The age of the universe, near enough to tell whether decays deplete the dark matter.
    private const double AgeSeconds = 4.4e17;

    // 1 cm^3/s/GeV in m^3/s/J, and in m^3/s/kg.
    private static readonly double PerJoule = 1e-6 / (1e9 * PhysicalConstants.ElectronVolt * 1e-7);
    private static readonly double PerKilogram = PerJoule * Math.Pow(PhysicalConstants.SpeedOfLight / 100, 2);

    public static void Read(IniKeys keys, CosmologyDraft draft)
    {
        draft.Lacks(keys.FindNonZero("PBH_evaporation_fraction", "PBH_accretion_fraction", "PBH_fraction"), "energy injection by primordial black holes");
        draft.Lacks(keys.FindNonZero("decay_fraction"), "ExoCLASS's energy injection by decaying dark matter");
        draft.Lacks(keys.FindNonZero("annihilation_cross_section"), "ExoCLASS's energy injection by annihilating dark matter");

        (double annihilation, Entry? annihilationEntry) = ReadAnnihilation(keys, draft);
        (double decay, Entry? decayEntry) = ReadDecay(keys, draft);
        double efficiency = annihilation == 0 && decay == 0 ? 1 : ReadEfficiency(keys, draft);
        string? how = efficiency == 1 ? null : "times f_eff";
        draft.Derive("p_ann", efficiency * annihilation, annihilationEntry, how);
        draft.Derive("decay", efficiency * decay, decayEntry, how);
    }

    private static (double Value, Entry? Entry) ReadAnnihilation(IniKeys keys, CosmologyDraft draft)
    {
        Entry[] given = [.. ((string[])["DM_annihilation_efficiency", "DM_annihilation_cross_section", "annihilation"]).Select(key => keys.FindNonZero(key)).OfType<Entry>()];
        if (given is not [Entry entry])
        {
            return given.Length == 0 ? (0, null) : throw given[1].Error($"conflicts with {given[0]} ({given[0].Place}). Keep one of them.");
        }

        draft.Lacks(keys.FindNonZero("DM_annihilation_variation", "annihilation_variation"), "annihilation that varies with redshift");
        draft.Lacks(keys.FindNonZero("DM_annihilation_f_halo", "annihilation_f_halo"), "annihilation in halos");
        if (entry.Key != "DM_annihilation_cross_section")
        {
            NoteOldKey(draft, entry, "annihilation", "m^3/s/kg");
            return (entry.Number / (entry.Key == "annihilation" ? PerKilogram : PerJoule), entry);
        }

        double fraction = keys.Find("DM_annihilation_fraction")?.NotNegative() ?? 0;
        if (fraction == 0)
        {
            draft.Note($"{entry.Place}: {entry} has no effect, as in CLASS, while DM_annihilation_fraction is 0, its default.");
            return (0, entry);
        }

        return (entry.Number * fraction * fraction / keys.Require("DM_annihilation_mass").Positive(), entry);
    }

    private static (double Value, Entry? Entry) ReadDecay(IniKeys keys, CosmologyDraft draft)
    {
        Entry? old = keys.FindNonZero("decay");
        if (keys.FindNonZero("DM_decay_fraction") is { } fraction && keys.FindNonZero("DM_decay_Gamma") is { } rate)
        {
            draft.Lacks(rate.Number * AgeSeconds > 1e-3 ? rate : null, "decays fast enough to deplete the dark matter");
            return old is null ? (fraction.NotNegative() * rate.NotNegative(), rate) : throw old.Error($"conflicts with {rate} ({rate.Place}). Keep one of them.");
        }

        NoteOldKey(draft, old, "decay", "1/s");
        return (old?.Number ?? 0, old);
    }

    private static double ReadEfficiency(IniKeys keys, CosmologyDraft draft)
    {
        Entry? Unless(string key, string supported) => keys.Find(key) is { } entry && !entry.Is(supported) ? entry : null;

        draft.Lacks(
            Unless("f_eff_type", "on_the_spot") ?? keys.Find("energy_deposition_function") ?? (keys.Find("on the spot") is { IsOn: false } delayed ? delayed : null),
            "energy that is not deposited on the spot");
        draft.Lacks(Unless("chi_type", "CK_2004") ?? keys.Find("energy_repartition_coefficient"), "other shares of the deposited energy than Chen and Kamionkowski's");
        return keys.Find("f_eff")?.NotNegative() ?? 1;
    }

    private static void NoteOldKey(CosmologyDraft draft, Entry? entry, string key, string unit)
    {
        if (entry?.Key == key)
        {
            draft.Note($"{entry.Place}: {entry} is read as in CLASS 2, in {unit}; CLASS 3 ignores it.");
        }
    }
}
