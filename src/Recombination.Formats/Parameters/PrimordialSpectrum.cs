namespace Recombination.Formats;

internal static class PrimordialSpectrum
{
    private const double Pivot = 0.05;

    /// <summary>Sets A_s from the amplitude of a power law at the file's own pivot. n_s must have been set.</summary>
    public static void SetAmplitude(CosmologyDraft draft, double amplitude, Entry? entry, Entry? pivotEntry)
    {
        double pivot = pivotEntry?.Positive() ?? Pivot;
        draft.Derive(
            "A_s",
            amplitude * Math.Pow(Pivot / pivot, draft.Cosmology.ScalarSpectralIndex - 1),
            entry,
            pivot == Pivot ? null : $"moved from k = {NumberText.Show(pivot)}/Mpc");
    }
}
