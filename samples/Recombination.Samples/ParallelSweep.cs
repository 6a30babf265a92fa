using Recombination.Background;

namespace Recombination.Samples;

public static class ParallelSweep
{
    /// <summary>x_e at z = 1100 for several baryon densities. The one that is out of range stops no other.</summary>
    public static IReadOnlyList<double> Run()
    {
        List<double> fractions = [];
        double[] densities = [0.020, 0.022, 2.2, 0.024];
        foreach (SweepResult<double> result in RecombinationModel.Precision.SolveMany(
            densities, density => Cosmology.Planck2018 with { OmegaBaryonH2 = density }))
        {
            if (result.Succeeded)
            {
                fractions.Add(result.History.ElectronFraction(1100));
            }
            else
            {
                Console.WriteLine(result.Error.Message);
            }
        }

        return fractions;
    }
}
