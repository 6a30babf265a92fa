using System.Runtime.CompilerServices;
using Recombination.Atomic;

namespace Recombination.Solver;

/// <summary>The <see cref="PairFactors"/> of a single pair of shells.</summary>
internal static class LineFactors
{
    // A smaller occupation than exp(-this) is taken as 0, which keeps denormals out of the matrix.
    private const double LargestExponent = 280;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(int fromShell, int toShell, double radiationTemperature, ICollisions? collisions)
    {
        double gap = Math.Abs(HydrogenicAtom.EnergyGap(fromShell, toShell));
        double cube = gap * gap * gap;
        double absorption = cube * Occupation(gap * Level.IonizationTemperature / radiationTemperature);
        return (toShell < fromShell ? absorption + cube : absorption) + (collisions?.PairFactor(fromShell, toShell) ?? 0);
    }

    /// <summary>1 / (exp(x) - 1). Most photons of a large atom lie far below kT, where a series is faster and does not cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Occupation(double x)
    {
        if (x < 0.05)
        {
            double square = x * x;
            return 1 / x - 0.5 + x * (1.0 / 12 - square * (1.0 / 720 - square * (1.0 / 30240)));
        }

        return x > LargestExponent ? 0 : 1 / (Math.Exp(x) - 1);
    }
}
