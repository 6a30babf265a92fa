namespace Recombination.Formats;

/// <summary>Tells the formats apart by keys that only one of them has.</summary>
internal static class FormatDetection
{
    private static readonly string[] CambKeys =
    [
        "ombh2", "omch2", "omnuh2", "omk", "hubble", "thetastar", "cosmomc_theta", "temp_cmb", "helium_fraction", "massless_neutrinos",
        "massive_neutrinos", "omega_baryon", "use_physical", "re_optical_depth", "scalar_amp", "scalar_spectral_index",
    ];

    private static readonly string[] ClassKeys =
    [
        "h", "H0", "100*theta_s", "theta_s_100", "omega_b", "Omega_b", "Omega_cdm", "Omega_m", "omega_m", "T_cmb", "YHe", "N_ur", "Neff", "N_eff",
        "N_ncdm", "Omega_k", "Omega_Lambda", "Omega_fld", "z_reio", "tau_reio", "A_s", "n_s", "ln10^{10}A_s", "ln_A_s_1e10",
    ];

    // A CLASS file needs no key at all, so these are enough where nothing points to CAMB.
    private static readonly string[] WeakClassPrefixes = ["omega_cdm", "output", "root", "recombination", "reio", "DM_", "PBH_", "varying_", "write", "annihilation"];

    public static ParameterFileFormat Detect(string path, string[] lines)
    {
        Entry[] entries = [.. IniSyntax.Entries(path, lines).Where(entry => entry.Text.Length > 0)];
        Entry? camb = Array.Find(entries, entry => CambKeys.Contains(entry.Key));
        Entry? @class = Array.Find(entries, entry => ClassKeys.Contains(entry.Key));
        if (camb is not null || lines.Any(line => CambIncludes.Directive(line) is not null))
        {
            return @class is null
                ? ParameterFileFormat.Camb
                : throw @class.Error($"is a key of CLASS, but {camb?.Key ?? "including another file"} belongs to CAMB. A file must keep to one format.");
        }

        // Notes that follow HYREC-2's numbers may look like keys.
        if (HyRecReader.StartsWithNumbers(lines))
        {
            return ParameterFileFormat.HyRec;
        }

        if (@class is not null || entries.Any(entry => entry.Key != "output_root" && WeakClassPrefixes.Any(prefix => entry.Key.StartsWith(prefix, StringComparison.Ordinal))))
        {
            return ParameterFileFormat.Class;
        }

        throw Array.Find(entries, entry => CambKeys.Concat(ClassKeys).Contains(entry.Key, StringComparer.OrdinalIgnoreCase))?.Error("is a key of neither CLASS nor CAMB: case counts in both.")
            ?? new InputFileException(path, null, "no cosmology found. Expected a CLASS .ini (h = 0.67), a CAMB .ini (hubble = 67) or HYREC-2's input.dat.");
    }
}
