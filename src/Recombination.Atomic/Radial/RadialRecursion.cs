using MathNet.Numerics;

namespace Recombination.Atomic;

/// <summary>
/// The dipole radial integrals between a shell and a higher shell or a free electron, for every l, in Bohr radii and
/// without their signs. One recursion, downward in l, is stable for both (Infeld and Hull 1951).
/// </summary>
/// <remarks>
/// Both outputs are indexed by the l of the lower, bound state and have one entry for each. <c>fromAbove[l]</c> is the
/// integral with the upper state's l + 1, and <c>fromBelow[l]</c> that with its l - 1, which is 0 for l = 0.
/// </remarks>
internal static class RadialRecursion
{
    private const int RescaleExponent = 128;
    private const double RescaleAbove = 3.402823669209385e38; // 2^128
    private const int SmallestNormalExponent = -1022;

    public static void BoundBound(int upperShell, int lowerShell, Span<double> fromAbove, Span<double> fromBelow) =>
        Descend(lowerShell, (double)upperShell * upperShell, -1, RadialSeeds.LogBoundBound(upperShell, lowerShell), fromAbove, fromBelow);

    /// <summary>The free wave is normalized per unit kappa^2, its energy in units of the ionization energy.</summary>
    public static void BoundFree(int shell, double kappaSquared, Span<double> fromAbove, Span<double> fromBelow)
    {
        double logSeed = RadialSeeds.LogBoundFree(shell, kappaSquared, RadialSeeds.LogContinuumProduct(shell, kappaSquared));
        Descend(shell, 1, kappaSquared, logSeed, fromAbove, fromBelow);
    }

    /// <summary>The sum over l' = l +- 1 of max(l, l') R^2, for the lower state l.</summary>
    public static double LineStrength(int l, ReadOnlySpan<double> fromAbove, ReadOnlySpan<double> fromBelow) =>
        ((l + 1) * fromAbove[l] * fromAbove[l]) + (l * fromBelow[l] * fromBelow[l]);

    // The upper state's energy is numerator / denominator. Kept apart, 1/l^2 + energy has no cancellation near l = n.
    private static void Descend(
        int shell, double denominator, double numerator, double logSeed, Span<double> fromAbove, Span<double> fromBelow)
    {
        // The seed can underflow a double, so the pair (above, below) carries a separate binary exponent.
        int exponent = (int)Math.Floor(logSeed / Constants.Ln2);
        double above = Math.Exp(Math.FusedMultiplyAdd(-exponent, Constants.Ln2, logSeed));
        double below = 0;
        double scale = PowerOfTwo(exponent);

        double shellSquared = (double)shell * shell;
        double upperCoupling = Coupling(shell, denominator, numerator);
        double lowerCoupling = 0;
        fromAbove[shell - 1] = above * scale;
        fromBelow[0] = 0;
        for (int l = shell - 1; l >= 1; l--)
        {
            double upperTerm = upperCoupling * above;
            double lowerTerm = lowerCoupling * below;
            upperCoupling = Coupling(l, denominator, numerator);
            lowerCoupling = Coupling(l, shellSquared, -1);
            above = ((((2 * l) + 1) * upperTerm) + lowerTerm) / (2 * l * lowerCoupling);
            below = (upperTerm + (((2 * l) + 1) * lowerTerm)) / (2 * l * upperCoupling);
            if (above > RescaleAbove)
            {
                above /= RescaleAbove;
                below /= RescaleAbove;
                exponent += RescaleExponent;
                scale = PowerOfTwo(exponent);
            }

            fromAbove[l - 1] = above * scale;
            fromBelow[l] = below * scale;
        }
    }

    /// <summary>C = sqrt(1/l^2 + energy).</summary>
    private static double Coupling(double l, double denominator, double numerator) =>
        Math.Sqrt((denominator + (numerator * l * l)) / (denominator * l * l));

    private static double PowerOfTwo(int exponent) => exponent < SmallestNormalExponent ? 0 : Math.ScaleB(1, exponent);
}
