using Recombination.Background;

namespace Recombination.Samples;

public static class CustomExpansion
{
    /// <summary>x_e at z = 200 in a universe that expands up to 5% faster around z = 1000.</summary>
    public static double Run()
    {
        Cosmology standard = Cosmology.Planck2018;
        Cosmology faster = standard with
        {
            // In 1/s.
            CustomHubbleRate = z => standard.HubbleRate(z) * (1 + 0.05 / Math.Cosh(Math.Log((1 + z) / 1000))),
        };
        RecombinationHistory history = RecombinationModel.Precision.Solve(faster);
        return history.ElectronFraction(200);
    }
}
