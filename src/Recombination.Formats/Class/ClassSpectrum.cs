namespace Recombination.Formats;

/// <summary>The keys of a CLASS file that matter only for CMB spectra.</summary>
internal static class ClassSpectrum
{
    public static void Read(IniKeys keys, CosmologyDraft draft)
    {
        void Lacks(Entry? entry, string physics) => draft.Lacks(entry, physics, CosmologyUse.CmbSpectra);
        Entry? Unless(string supported, params string[] names) => keys.Find(names) is { } entry && !entry.Text.Trim(',').Equals(supported, StringComparison.OrdinalIgnoreCase) ? entry : null;

        Lacks(Unless("ad", "ic"), "isocurvature modes");
        Lacks(keys.Find("r") is { Text: "0" or "0." or "0.0" } ? null : Unless("s", "modes"), "tensor or vector modes");
        Lacks(keys.Find("temperature_contributions", "temperature contributions"), "a choice among the sources of the temperature");
        foreach (string key in (string[])["ceff2_ur", "cvis2_ur"])
        {
            Lacks(keys.Find(key) is { } entry && Math.Abs((3 * entry.Number) - 1) > 2e-3 ? entry : null, "neutrinos that do not stream freely");
        }

        if (Unless("analytic_Pk", "Pk_ini_type", "P_k_ini type", "P_k_ini_type") is { } type)
        {
            Lacks(type, "a primordial spectrum that is not a power law");
            return;
        }

        Lacks(keys.FindNonZero("alpha_s"), "a running spectral index");
        draft.Take("n_s", keys.Find("n_s"), 0.9660499);
        Entry? amplitude = keys.Find("A_s", "ln_A_s_1e10", "ln10^{10}A_s", "sigma8", "S8");
        if (amplitude is { Key: "sigma8" or "S8" })
        {
            Lacks(amplitude, "an amplitude set by the matter power spectrum");
            return;
        }

        double value = amplitude is null ? 2.100549e-9 : amplitude.Key == "A_s" ? amplitude.Number : 1e-10 * Math.Exp(amplitude.Number);
        PrimordialSpectrum.SetAmplitude(draft, value, amplitude, keys.Find("k_pivot"));
    }
}
