namespace Recombination.Formats;

/// <summary>The meaning of a CLASS file, with the defaults of CLASS 3.3.</summary>
internal static class ClassReader
{
    // Keys that cannot change a result here, unless by a switch that is read. A star ends a prefix.
    private const string Harmless = """
        output* root overwrite_root base_path headers format write* bessel* lensing* lcmb_* want_* A_L gauge nbody* non_* nonlinear* halofit*
        hmcode* feedback* eta_0 c_min log10T* z_infinity nk_wiggle pk_eq analytic_now* numerical_now* extrapolation* P_k_max* z_pk z_max_pk
        k_* l_* q_* tol_* selection* dNdz* number_count* bias s_bias extra_metric* sd_* include_SZ* compute_damping* tensor_method*
        input_verbose background_verbose thermodynamics_verbose hyrec_verbose perturbations_verbose transfer_verbose primordial_verbose
        harmonic_verbose spectra_verbose fourier_verbose distortions_verbose recfast* ncdm_* Quadrature* Maximum_q Number_of_mom*
        binned_reio* many_tanh* reio_inter* bbn_alpha* m_idm stat_f_idr a_idm* a_dark* nindex* n_index* idr_* b_idr* b_dark* alpha_idm* alpha_dark*
        beta_* cross_idm* u_idm* Gamma_dcdm tau_dcdm use_ppf c_gamma* cs2_fld wa_fld fluid_eq* scf_* attractor* DM_annihilation_z* PBH_acc* PBH_evap* f_eff* chi_*
        f_bi* f_cdi* f_ni* n_bi* n_cdi* n_ni* n_ad* alpha_bi* alpha_cdi* alpha_ni* alpha_ad* c_ad* c_bi* c_cdi* c_ni* r n_t alpha_t
        potential full_potential V_* H_* Vparam* PSR_* HSR_* phi_end k1 k2 P_{* |P_{* special_iso* command custom*
        """;

    public static void Read(IniKeys keys, CosmologyDraft draft)
    {
        ClassSpecies.RefuseExotic(keys, draft);
        ClassInjection.Read(keys, draft);
        ReadConstants(keys, draft);
        ClassSpecies.ReadDarkEnergy(keys, draft);

        Entry? expansion = keys.Find("h", "H0", "100*theta_s", "theta_s_100");
        if (keys.Find("H_0") is { Number: > 1 } inflation)
        {
            throw inflation.Error("is a parameter of inflation in CLASS. Is H0 meant?");
        }

        if (expansion is { Key: "100*theta_s" or "theta_s_100" })
        {
            Cosmology At(double h)
            {
                draft.Derive("h", h, expansion, "solved for");
                ReadContents(keys, draft);
                return draft.Finish();
            }

            At(AcousticAngle.SolveAtVisibilityPeak(draft, expansion, At));
        }
        else
        {
            draft.Derive("h", expansion is null ? ClassSpecies.DefaultH : expansion.Number / (expansion.Key == "H0" ? 100 : 1), expansion);
            ReadContents(keys, draft);
        }

        ClassSpecies.CheckBudget(keys, draft);
        ClassSpectrum.Read(keys, draft);
        ReadReionization(keys, draft);
        draft.NoteRecombinationCode(keys.Find("recombination"));
        keys.AccountForTheRest(draft, Harmless);

        // Forks of CLASS add species under this pattern.
        draft.Lacks(
            keys.Unused.FirstOrDefault(entry => entry.Key.StartsWith("omega_", StringComparison.OrdinalIgnoreCase) && NumberText.TryParse(entry.Text, out double value)
                && value != 0 && entry.Key is not ("Omega_EDE" or "Omega_ncdm" or "omega_ncdm")),
            "a species that standard CLASS does not have");
    }

    /// <summary>All that may depend on h.</summary>
    private static void ReadContents(IniKeys keys, CosmologyDraft draft)
    {
        ClassSpecies.Read(keys, draft);

        Entry? helium = keys.Find("YHe");
        if (helium is not null && !helium.Text.Contains("BBN", StringComparison.OrdinalIgnoreCase))
        {
            draft.Take("Y_He", helium);
            return;
        }

        Cosmology cosmology = draft.Cosmology;
        double fraction = PrimordialHelium.MassFraction(cosmology.OmegaBaryonH2, cosmology.EffectiveNeutrinoNumber) ?? throw new InputFileException(
            draft.Path,
            helium?.Line,
            $"YHe = BBN{(helium is null ? ", the default," : "")} needs {PrimordialHelium.Range}, but they are {NumberText.Show(cosmology.OmegaBaryonH2)} and {NumberText.Show(cosmology.EffectiveNeutrinoNumber)}. Give YHe as a number.");
        double sensitivity = cosmology.FineStructureRatio == 1 ? 0 : keys.Find("bbn_alpha_sensitivity")?.Number ?? 1;
        draft.Derive("Y_He", fraction * (1 + (sensitivity * (cosmology.FineStructureRatio - 1))), helium, "BBN fit");
    }

    private static void ReadConstants(IniKeys keys, CosmologyDraft draft)
    {
        Entry? mode = keys.Find("varying_fundamental_constants");
        if (mode is null || mode.Is("none") || mode.Is("no"))
        {
            return;
        }

        draft.Lacks(mode.Is("instantaneous") ? null : mode, "constants that vary in this way");
        draft.Take("alpha_ratio", keys.Find("varying_alpha"), 1);
        draft.Take("me_ratio", keys.Find("varying_me"), 1);
        Entry? transition = keys.Find("varying_transition_redshift");
        double redshift = transition?.Number ?? 50;
        if (redshift > 0 && draft.Cosmology is not { FineStructureRatio: 1, ElectronMassRatio: 1 })
        {
            draft.Lacks(redshift > 200 ? transition : null, "constants that change before recombination is over");
            draft.Note($"{mode.Place}: the varied constants hold at all redshifts here, so results differ from CLASS's below z = {NumberText.Show(redshift)}.");
        }
    }

    private static void ReadReionization(IniKeys keys, CosmologyDraft draft)
    {
        Entry? shape = keys.Find("reio_parametrization");
        if (shape is not null && shape.Is("reio_none"))
        {
            draft.Derive("tau", 0, shape);
            return;
        }

        if (shape is not null && !shape.Is("reio_camb"))
        {
            draft.Lacks(shape, "reionization of another shape than one tanh step", CosmologyUse.Reionization);
            return;
        }

        draft.Lacks(keys.Find("reionization_exponent") is { Number: not 1.5 } exponent ? exponent : null, "a tanh step in another power of 1 + z", CosmologyUse.Reionization);
        draft.Take("reio_width", keys.Find("reionization_width"), 0.5);
        draft.Take("he_reio_z", keys.Find("helium_fullreio_redshift"), 3.5);
        draft.Take("he_reio_width", keys.Find("helium_fullreio_width"), 0.5);
        Entry? epoch = keys.Find("z_reio", "tau_reio");
        if (epoch is { Key: "tau_reio" })
        {
            draft.Take("tau", epoch);
        }
        else
        {
            ReionizationRedshift.Set(draft, epoch?.Number ?? 7.6711, epoch);
        }
    }
}
