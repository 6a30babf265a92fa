namespace Recombination.Formats;

/// <summary>What a CLASS file fills the universe with. A density is Omega if its key has a capital, and else Omega h^2.</summary>
internal static class ClassSpecies
{
    public const double DefaultH = 0.67810;

    // The share of the critical density below which a remainder is rounding in the file.
    private const double BudgetTolerance = 1e-3;

    public static void RefuseExotic(IniKeys keys, CosmologyDraft draft)
    {
        draft.Lacks(keys.FindNonZero("Omega_dcdmdr", "omega_dcdmdr", "Omega_ini_dcdm", "omega_ini_dcdm"), "dark matter that decays into dark radiation");
        draft.Lacks(keys.FindNonZero("Omega_scf"), "a scalar field");
        draft.Lacks(keys.FindNonZero("f_idm", "Omega_idm", "omega_idm", "f_idm_dr", "Omega_idm_dr", "omega_idm_dr"), "interacting dark matter");
        draft.Lacks(keys.FindNonZero("xi_idr", "N_idr", "N_dg", "xi_dark", "N_dark"), "interacting dark radiation");

        // The switches of widely used forks, hi_class and AxiCLASS among them.
        draft.Lacks(keys.FindNonZero("Omega_smg", "has_UG"), "modified gravity");
        draft.Lacks(keys.FindNonZero("f_axion", "fraction_axion_ac", "log10_fraction_axion_ac", "fraction_fld_ac", "fEDE"), "axions or early dark energy");
    }

    /// <summary>Reads photons, neutrinos, matter and curvature. h must have been set.</summary>
    public static void Read(IniKeys keys, CosmologyDraft draft)
    {
        double h2 = draft.Cosmology.LittleH * draft.Cosmology.LittleH;
        Entry? photons = keys.Find("T_cmb", "Omega_g", "omega_g");
        if (photons is { Key: not "T_cmb" })
        {
            draft.Derive("T_cmb", Math.Pow(Physical(photons, photons.Positive(), h2) / RelicSpecies.PhotonDensity(1), 0.25), photons);
        }
        else
        {
            draft.Take("T_cmb", photons, 2.7255);
        }

        RelicSpecies[] relics = ReadMassiveNeutrinos(keys, draft, h2);
        ReadEffectiveNumber(keys, draft, h2, relics.Sum(species => species.EffectiveNumber));

        // CLASS keeps its default densities as Omega, so they scale with h^2.
        double defaultScale = h2 / (DefaultH * DefaultH);
        Entry? baryons = keys.Find("omega_b", "Omega_b");
        draft.Derive("omega_b", baryons is null ? 0.0223828 * defaultScale : Physical(baryons, baryons.Number, h2), baryons);

        Entry? matter = keys.Find("omega_cdm", "Omega_cdm", "omega_m", "Omega_m");
        double density = matter is null ? 0.1201075 * defaultScale : Physical(matter, matter.Number, h2);
        if (matter is { Key: "omega_m" or "Omega_m" })
        {
            draft.Derive("omega_cdm", density - draft.Cosmology.OmegaBaryonH2 - relics.Sum(species => species.Density(draft.Cosmology)), matter, "less baryons and massive neutrinos");
        }
        else
        {
            draft.Derive("omega_cdm", density, matter);
        }

        draft.Take("Omega_k", keys.Find("Omega_k"), 0);
    }

    /// <summary>Of a cosmological constant and a fluid, the first that is not given takes what the rest leaves.</summary>
    public static void ReadDarkEnergy(IniKeys keys, CosmologyDraft draft)
    {
        Entry? constant = keys.Find("Omega_Lambda");
        Entry? fluid = keys.Find("Omega_fld");
        bool hasFluid = fluid is null ? constant is not null : fluid.Number != 0;
        if (hasFluid)
        {
            Entry? law = keys.Find("fluid_equation_of_state");
            draft.Lacks(law is null || law.Is("CLP") || law.Is("CPL") ? null : law, "early dark energy");
        }
        else if ((keys.Find("w0_fld") is { Number: not -1 } w0 ? w0 : keys.FindNonZero("wa_fld")) is { } idle)
        {
            // Some suites keep the switch in a .pre file, which is not read here.
            draft.Note($"{idle.Place}: {idle} has no effect, as in CLASS, without Omega_Lambda = 0; w is -1.");
        }

        draft.Take("w0", hasFluid ? keys.Find("w0_fld") : null, -1);
        draft.Take("wa", hasFluid ? keys.Find("wa_fld") : null, 0);
    }

    /// <summary>Refuses dark energy that is not one component filling what the rest leaves. All densities must have been set.</summary>
    public static void CheckBudget(IniKeys keys, CosmologyDraft draft)
    {
        Entry? constant = keys.Find("Omega_Lambda");
        Entry? fluid = keys.Find("Omega_fld");
        var expansion = new Expansion(draft.Finish());
        double total = expansion.DarkEnergy / (draft.Cosmology.LittleH * draft.Cosmology.LittleH);
        double constantShare = constant?.Number ?? total - (fluid?.Number ?? 0);
        if (constant is not null && fluid is not null && Math.Abs(constantShare + fluid.Number - total) > BudgetTolerance)
        {
            throw constant.Error($"and {fluid} do not add up to the {NumberText.Show(total)} that the rest leaves. Leave one of them out.");
        }

        if (!expansion.HasCosmologicalConstant)
        {
            draft.Lacks(Math.Abs(constantShare) > BudgetTolerance ? constant ?? fluid : null, "a cosmological constant beside a dark-energy fluid");
            draft.Lacks(keys.Find("cs2_fld") is { Number: not 1 } speed ? speed : null, "dark energy with a sound speed below light's", CosmologyUse.CmbSpectra);
        }
    }

    private static double Physical(Entry entry, double value, double h2) => entry.Key[0] == 'O' ? value * h2 : value;

    private static void ReadEffectiveNumber(IniKeys keys, CosmologyDraft draft, double h2, double massive)
    {
        Entry? entry = keys.Find("N_ur", "N_eff", "Omega_ur", "omega_ur", "Neff");
        double number = entry?.Key switch
        {
            null => 3.044 + massive,
            "Neff" => entry.Number,
            "N_ur" or "N_eff" => entry.NotNegative() + massive,
            _ => (Physical(entry, entry.NotNegative(), h2) / RelicSpecies.UnitDensity(draft.Cosmology)) + massive,
        };
        draft.Derive("N_eff", number, entry, massive > 0 && entry?.Key != "Neff" ? "plus the massive species" : null);
        if (massive > 0 && entry?.Key is null or "N_eff")
        {
            draft.Note($"{entry?.Place ?? draft.Path}: {(entry is null ? "the default N_ur" : "the old key N_eff")} counts massless species only, so the total is {NumberText.Show(number)}.");
        }
    }

    private static RelicSpecies[] ReadMassiveNeutrinos(IniKeys keys, CosmologyDraft draft, double h2)
    {
        Entry? countEntry = keys.Find("N_ncdm");
        int count = countEntry?.Integer(max: 20) ?? 0;
        if (count == 0)
        {
            draft.SetMasses([], countEntry);
            return [];
        }

        double[] Values(Entry? entry, double byDefault) => entry?.List(count) ?? [.. Enumerable.Repeat(byDefault, count)];
        foreach (string key in (string[])["use_ncdm_psd_files", "ksi_ncdm"])
        {
            bool isOff = keys.Find(key)?.Text.Split(',').All(item => NumberText.TryParse(item, out double value) && value == 0) ?? true;
            draft.Lacks(isOff ? null : keys.Find(key), "neutrinos with a chemical potential or a tabulated distribution");
        }

        Entry? massEntry = keys.Find("m_ncdm");
        Entry? densityEntry = keys.Find("omega_ncdm", "Omega_ncdm");
        Entry? temperatureEntry = keys.Find("T_ncdm");
        Entry? degeneracyEntry = keys.Find("deg_ncdm");
        double[] masses = Values(massEntry, 0);
        double[] densities = Values(densityEntry, 0);
        double[] temperatures = Values(temperatureEntry, MassiveNeutrino.TemperatureRatio);
        double[] degeneracies = Values(degeneracyEntry, 1);
        if (temperatures.Contains(0) || degeneracies.Contains(0))
        {
            throw (temperatures.Contains(0) ? temperatureEntry : degeneracyEntry)!.Error("is outside the allowed range: above 0.");
        }

        var relics = new RelicSpecies[count];
        for (int i = 0; i < count; i++)
        {
            var species = RelicSpecies.FromMass(draft.Cosmology, masses[i], temperatures[i], degeneracies[i]);
            double density = densityEntry is null ? 0 : Physical(densityEntry, densities[i], h2);
            relics[i] = density == 0 ? species
                : masses[i] == 0 ? RelicSpecies.FromDensity(draft.Cosmology, species.Count, species.EffectiveNumber, density)
                : species with { EffectiveNumber = species.EffectiveNumber * density / species.Density(draft.Cosmology) };
        }

        RelicSpecies.Apply(draft, relics, massEntry ?? densityEntry ?? countEntry, temperatureEntry ?? degeneracyEntry ?? (massEntry is null ? null : densityEntry));
        return relics;
    }
}
