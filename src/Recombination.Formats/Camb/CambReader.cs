namespace Recombination.Formats;

/// <summary>The meaning of a CAMB file, with the defaults of CAMB 2.</summary>
internal static class CambReader
{
    // Keys that cannot change a result here, unless by a switch that is read. A star ends a prefix.
    private const string Harmless = """
        output_* get_* want_* do* l_* k_* kmax* accura* transfer_* bispectrum_* tensor_* vector_* total_* lens* scalar_output_file pivot_tensor
        initial_power_num initial_ratio* initial_vector COBE_normalize CMB_outputscale feedback_level print_* derived_parameters FITS_*
        massive_nu_approx halofit* HMcode* nonlinear* number_of_threads high_accuracy* use_spline* highL_* RECFAST* AGauss* zGauss* wGauss* cosmorec_*
        counts_* line_* limber_* redshift* num_redshiftwindows evolve_* use_mK SPk_* cs2_lam re_redshift re_optical_depth nu_mass_* share_delta_neff
        """;

    public static void Read(IniKeys keys, CosmologyDraft draft)
    {
        ReadDarkEnergy(keys, draft);
        draft.Lacks(keys.FindNonZero("cosmorec_fdm"), "CosmoRec's model of annihilation");
        draft.Lacks(keys.FindNonZero("MG_flag", "EFTflag", "MGC_model"), "modified gravity");
        draft.Lacks(keys.FindNonZero("omaxh2", "omega_axion"), "axions");
        draft.Take("T_cmb", keys.Find("temp_cmb"), 2.7255);
        draft.Take("Y_He", keys.Find("helium_fraction"), 0.24);

        Entry expansion = keys.Require("hubble", "thetastar", "cosmomc_theta");
        Cosmology At(double h)
        {
            draft.Derive("h", h, expansion, expansion.Key == "hubble" ? null : "solved for");
            ReadDensities(keys, draft);
            return draft.Finish();
        }

        At(expansion.Key switch
        {
            "hubble" => expansion.Number / 100,
            "thetastar" => AcousticAngle.SolveAtLastScattering(draft, expansion, At),
            _ => AcousticAngle.SolveCosmoMC(expansion, At),
        });

        ReadSpectrum(keys, draft);
        ReadReionization(keys, draft);
        draft.NoteRecombinationCode(keys.Find("recombination_model"));
        keys.AccountForTheRest(draft, Harmless);
    }

    private static void ReadDarkEnergy(IniKeys keys, CosmologyDraft draft)
    {
        Entry? model = keys.Find("dark_energy_model");
        draft.Lacks(model is null || model.Is("fluid") || model.Is("ppf") ? null : model, "dark energy other than w0-wa");
        draft.Lacks(keys.Find("use_tabulated_w") is { IsOn: true } table ? table : null, "a tabulated w(a)");
        draft.Take("w0", keys.Find("w"), -1);
        draft.Take("wa", keys.Find("wa"), 0);
        if (draft.Cosmology is not { DarkEnergyW0: -1, DarkEnergyWa: 0 })
        {
            draft.Lacks(keys.Find("cs2_lam") is { Number: not 1 } speed ? speed : null, "dark energy with a sound speed below light's", CosmologyUse.CmbSpectra);
        }
    }

    private static void ReadDensities(IniKeys keys, CosmologyDraft draft)
    {
        if (keys.Find("use_physical")?.IsOn ?? (keys.Find("ombh2") is not null || keys.Find("omega_baryon") is null))
        {
            draft.Take("omega_b", keys.Require("ombh2"));
            draft.Take("omega_cdm", keys.Require("omch2"));
            draft.Take("Omega_k", keys.Require("omk"));
            CambNeutrinos.Read(keys, draft, keys.Require("omnuh2"), scale: 1);
            return;
        }

        // Older files give Omega itself, despite the spelling, and the curvature takes what is left.
        double h2 = draft.Cosmology.LittleH * draft.Cosmology.LittleH;
        Entry[] shares = [keys.Require("omega_baryon"), keys.Require("omega_cdm"), keys.Require("omega_neutrino"), keys.Require("omega_lambda")];
        draft.Derive("omega_b", shares[0].Number * h2, shares[0]);
        draft.Derive("omega_cdm", shares[1].Number * h2, shares[1]);
        draft.Derive("Omega_k", Math.Round(1 - shares.Sum(entry => entry.Number), 12), shares[3], "what the densities leave");
        CambNeutrinos.Read(keys, draft, shares[2], h2);
    }

    private static void ReadSpectrum(IniKeys keys, CosmologyDraft draft)
    {
        void Lacks(Entry? entry, string physics) => draft.Lacks(entry, physics, CosmologyUse.CmbSpectra);

        Lacks(keys.Find("initial_condition") is { Number: not 1 } mode ? mode : null, "isocurvature modes");
        Lacks(keys.Find("get_tensor_cls") is { IsOn: true } tensors ? tensors : null, "tensor modes");
        Lacks(keys.Find("get_vector_cls") is { IsOn: true } vectors ? vectors : null, "vector modes");
        Lacks(keys.FindNonZero("scalar_nrun", "scalar_nrunrun"), "a running spectral index");
        if (keys.Find("scalar_spectral_index") is { } index)
        {
            draft.Take("n_s", index);
        }
        else
        {
            draft.Missing("scalar_spectral_index", CosmologyUse.CmbSpectra);
        }

        Entry? amplitude = keys.Find("scalar_amp");
        if (amplitude is null)
        {
            draft.Missing("scalar_amp", CosmologyUse.CmbSpectra);
        }
        else if (amplitude.Number == 1)
        {
            Lacks(amplitude, "spectra that are normalized afterward");
        }
        else
        {
            PrimordialSpectrum.SetAmplitude(draft, amplitude.Number, amplitude, keys.Find("pivot_scalar"));
        }
    }

    private static void ReadReionization(IniKeys keys, CosmologyDraft draft)
    {
        void Lacks(Entry? entry, string physics) => draft.Lacks(entry, physics, CosmologyUse.Reionization);

        Entry? reionization = keys.Find("reionization");
        if (reionization is null)
        {
            draft.Missing("reionization", CosmologyUse.Reionization);
            return;
        }

        if (!reionization.IsOn)
        {
            draft.Derive("tau", 0, reionization);
            return;
        }

        Lacks(keys.Find("re_ionization_frac") is { Number: not -1 } fraction ? fraction : null, "reionization to a chosen x_e");
        Lacks(keys.Find("include_helium_fullreion") is { IsOn: false } helium ? helium : null, "reionization without helium's second step");
        Lacks(keys.Find("reion_include_heating") is { IsOn: true } heating ? heating : null, "heating by reionization");
        draft.Take("reio_width", keys.Find("re_delta_redshift"), 0.5);
        draft.Take("he_reio_z", keys.Find("re_helium_redshift"), 3.5);
        draft.Take("he_reio_width", keys.Find("re_helium_delta_redshift"), 0.4);

        // Three widths above its middle, a tanh step is down to 0.2%.
        double stepStart = draft.Cosmology.HeliumReionizationRedshift + (3 * draft.Cosmology.HeliumReionizationWidth);
        Lacks(keys.Find("re_helium_redshiftstart") is { } start && start.Number < stepStart ? start : null, "a helium step that is cut off");
        if (keys.Require("re_use_optical_depth").IsOn)
        {
            draft.Take("tau", keys.Require("re_optical_depth"));
        }
        else
        {
            Entry redshift = keys.Require("re_redshift");
            ReionizationRedshift.Set(draft, redshift.Number, redshift);
        }
    }
}
