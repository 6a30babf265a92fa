using Recombination.Background;

namespace Recombination.Samples;

public static class CustomInjection
{
    /// <summary>Gas that is heated steadily, and ionized from z = 7 on.</summary>
    public static RecombinationHistory Run()
    {
        Cosmology planck = Cosmology.Planck2018;
        Cosmology faster = planck with { CustomHubbleRate = z => planck.HubbleRate(z) * (z > 3000 ? 1.05 : 1) };
        RecombinationHistory history = RecombinationModel.Precision
            .WithEnergyInjection((z, xe, tm) => new InjectionRates(
                HeatingErgPerCm3PerSecond: 1e-30 * planck.HydrogenDensity(z),
                IonizationsPerAtomPerSecond: z < 7 ? 1e-12 : 0))
            .Solve(faster);
        return history;
    }
}
