using Recombination.Core;

namespace Recombination.Atomic;

/// <summary>Thermal integrals over the free electron's energy kappa^2. Energies are in units of the ionization energy.</summary>
internal static class ContinuumIntegral
{
    // The integrand is analytic in ln kappa^2, so the trapezoid rule converges exponentially in 1 / Step.
    private const double Step = 0.25;
    private const double HighestEnergyOverThermal = 40;
    private const double FlatFraction = 1e-7;

    /// <summary>
    /// For each l of a shell, the integral of E^3 S exp(-kappa^2 / matter) (1 + N) d(kappa^2), where E is the photon's
    /// energy, S the line strength and N the occupation of a blackbody with kT = radiation, which may be 0.
    /// </summary>
    public static double[] Weighted(int shell, double matter, double radiation)
    {
        double binding = 1 / ((double)shell * shell);
        double[] sums = new double[shell];
        double[] fromAbove = new double[shell];
        double[] fromBelow = new double[shell];

        // The fastest change near threshold is that of a circular state, over kappa^2 of about 1 / n^3.
        int first = (int)Math.Floor(Math.Log(FlatFraction * Math.Min(matter, binding / shell)) / Step);
        int last = (int)Math.Ceiling(Math.Log(HighestEnergyOverThermal * matter) / Step);
        for (int node = first; node <= last; node++)
        {
            double kappaSquared = Math.Exp(node * Step);
            double photon = binding + kappaSquared;
            double weight = Step * kappaSquared * photon * photon * photon * Math.Exp(-kappaSquared / matter);
            if (radiation > 0)
            {
                weight /= -Elementary.ExpMinusOne(-photon / radiation);
            }

            if (node == first)
            {
                // The integrand is flat from here down, so the nodes below add up as a geometric series.
                weight /= 1 - Math.Exp(-Step);
            }

            RadialRecursion.BoundFree(shell, kappaSquared, fromAbove, fromBelow);
            for (int l = 0; l < shell; l++)
            {
                sums[l] += weight * RadialRecursion.LineStrength(l, fromAbove, fromBelow);
            }
        }

        return sums;
    }
}
