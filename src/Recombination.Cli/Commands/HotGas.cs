namespace Recombination.Cli;

/// <summary>Tells the user, once, of results for gas that injected energy has heated past what the models describe.</summary>
internal static class HotGas
{
    private const string Warning = "injected energy heats the gas past 1e4 K. Collisional ionization and line cooling are left out, so T_m there is an upper bound.";

    public static void Note(Invocation run, RecombinationHistory history, double[] redshifts)
    {
        if (!run.Notes.Contains(Warning) && redshifts.Any(z => history.MatterTemperature(z) > Math.Max(1e4, 1.5 * history.Cosmology.RadiationTemperature(z))))
        {
            run.Notes.Add(Warning);
        }
    }
}
