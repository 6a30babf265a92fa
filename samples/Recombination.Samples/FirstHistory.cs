using Recombination.Background;

namespace Recombination.Samples;

public static class FirstHistory
{
    public static (double ElectronFraction, double MatterTemperature) Run()
    {
        RecombinationHistory history = RecombinationModel.RecSparse(maxShell: 250)
            .WithQuadrupoleLines()
            .WithLymanFeedback()
            .Solve(Cosmology.Planck2018 with { OmegaBaryonH2 = 0.0224 });

        double xe = history.ElectronFraction(1100);   // n_e / n_H, smooth in z
        double tm = history.MatterTemperature(1100);  // kelvin
        return (xe, tm);
    }

    public static double LastScattering()
    {
        RecombinationHistory history = RecombinationModel.Precision.Solve(Cosmology.Planck2018);
        double zStar = history.DerivedParameters().LastScatteringRedshift;
        return zStar;
    }
}
