using Recombination.Background;

namespace Recombination.Samples;

public static class StatePopulations
{
    /// <summary>The population of 25d at z = 555, and its ratio to l-equilibrium.</summary>
    public static (double Population, double Share) Run()
    {
        RecombinationHistory history = RecombinationModel.RecSparse(60).Solve(Cosmology.GrinHirata);
        LevelPopulations x = history.Populations(555);   // one elimination of the atom
        double d25 = x[25, 2];                           // atoms in 25d for each hydrogen nucleus
        double share = x.RatioToLEquilibrium(25, 2);
        return (d25, share);
    }
}
