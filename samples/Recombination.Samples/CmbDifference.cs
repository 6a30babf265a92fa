using Recombination.Background;
using Recombination.Cmb;

namespace Recombination.Samples;

public static class CmbDifference
{
    /// <summary>The height of TT's first peak, and the standard deviations by which Planck tells RECFAST from the whole physics.</summary>
    public static (double FirstPeak, double Significance) Run()
    {
        RecombinationHistory precise = RecombinationModel.Precision.Solve(Cosmology.Planck2018);
        RecombinationHistory recfast = RecombinationModel.Recfast.Solve(Cosmology.Planck2018);

        CmbComparison comparison = CmbComparison.Compute(precise, recfast);
        double peak = comparison.Baseline.TT(220);                 // l(l+1)C_l/2pi in muK^2
        double z = comparison.Significance(CmbExperiment.Planck);  // standard deviations
        return (peak, z);
    }
}
