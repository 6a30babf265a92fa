namespace Recombination.Formats;

internal static class ReionizationRedshift
{
    /// <summary>Sets tau to the value that puts the middle of the step at this redshift. All else must have been set.</summary>
    public static void Set(CosmologyDraft draft, double redshift, Entry? entry)
    {
        if (entry is not null && redshift is not (>= 0 and <= TanhReionization.HighestRedshift))
        {
            throw entry.Error($"is outside the allowed range: 0 to {TanhReionization.HighestRedshift}.");
        }

        // The model only supplies the few electrons that are left over, so a quick one serves.
        RecombinationHistory history = RecombinationModel.Recfast.WithReionization(redshift).Solve(draft.Finish(), cancellationToken: draft.Cancellation);
        draft.Derive("tau", history.ReionizationOpticalDepth, entry, $"from z_reio = {NumberText.Show(redshift)}");
    }
}
