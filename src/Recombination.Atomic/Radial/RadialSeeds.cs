using MathNet.Numerics;
using static Recombination.Core.Elementary;

namespace Recombination.Atomic;

/// <summary>
/// Logarithms of the dipole integrals to a circular state (n, n - 1), which start the recursion in l. Lengths are in Bohr
/// radii and energies in units of the ionization energy. Arguments are not checked.
/// </summary>
/// <remarks>
/// For a circular state Gordon's formula has one term. Stirling's formula, with its remainder kept, cancels the large
/// parts of its factorials analytically, so each logarithm is good to 1e-12 at n = 2000.
/// </remarks>
internal static class RadialSeeds
{
    private const int FirstAsymptoticRemainder = 16;

    private static readonly double[] SmallRemainders =
    [
        .. Enumerable.Range(0, FirstAsymptoticRemainder)
            .Select(m => Math.Log(SpecialFunctions.Factorial(m) * Math.Exp(m) / (Math.Pow(m, m) * Math.Sqrt(2 * Math.PI * m)))),
    ];

    /// <summary>ln of the integral between (upperShell, l = lowerShell) and (lowerShell, lowerShell - 1).</summary>
    public static double LogBoundBound(int upperShell, int lowerShell)
    {
        double sum = upperShell + lowerShell;
        double difference = upperShell - lowerShell;
        double ratio = 4.0 * upperShell * lowerShell / (sum * difference);
        double ratioSquared = ratio * ratio;
        double prefactor = ratioSquared * ratioSquared / 16 * Math.Sqrt(sum * difference * lowerShell / Math.PI);
        double remainders = StirlingRemainder(upperShell + lowerShell) - StirlingRemainder(upperShell - lowerShell)
            - StirlingRemainder(2 * lowerShell);
        return (0.5 * (Math.Log(prefactor) + remainders - (difference * LogOnePlus(2 * lowerShell / difference))))
            + (lowerShell * LogOnePlus(difference / sum));
    }

    /// <summary>
    /// ln of the integral between (kappa, l = shell) and (shell, shell - 1). The free wave is normalized per unit kappa^2, so
    /// that the square of the integral, times d(kappa^2), takes the place of a bound-bound square.
    /// </summary>
    /// <param name="shell">The bound state's n.</param>
    /// <param name="kappaSquared">The free electron's energy, 0 or above.</param>
    /// <param name="logProduct"><see cref="LogContinuumProduct"/>, which a caller going up in n can keep as a running sum.</param>
    public static double LogBoundFree(int shell, double kappaSquared, double logProduct)
    {
        double n = shell;
        double kappa = Math.Sqrt(kappaSquared);
        double phase = kappa > 0 ? Math.Atan(n * kappa) / (n * kappa) : 1;
        double coulombFactor = kappa > 0.15 ? -ExpMinusOne(-2 * Math.PI / kappa) : 1;
        double prefactor = 8 * n * n * n * n * Math.Sqrt(n / Math.PI) / coulombFactor;
        return (0.5 * (Math.Log(prefactor) - StirlingRemainder(2 * shell) + logProduct))
            + (n * (1 + Constants.Ln2 - (2 * phase)))
            - ((n + 2) * LogOnePlus(n * n * kappaSquared));
    }

    /// <summary>The sum of ln(1 + s^2 kappa^2) over s = 1 to shell.</summary>
    public static double LogContinuumProduct(int shell, double kappaSquared)
    {
        // A running product needs one logarithm for many factors, and rounds less than a running sum.
        double logarithm = 0;
        double product = 1;
        for (double s = 1; s <= shell; s++)
        {
            product *= 1 + (s * s * kappaSquared);
            if (product > 1e200)
            {
                logarithm += Math.Log(product);
                product = 1;
            }
        }

        return logarithm + Math.Log(product);
    }

    /// <summary>ln m! - [m ln m - m + ln(2 pi m) / 2].</summary>
    private static double StirlingRemainder(int m)
    {
        if (m < FirstAsymptoticRemainder)
        {
            return SmallRemainders[m];
        }

        double inverse = 1.0 / m;
        double x = inverse * inverse;
        return inverse * ((1.0 / 12) - (x * ((1.0 / 360) - (x * ((1.0 / 1260) - (x * ((1.0 / 1680) - (x * (1.0 / 1188)))))))));
    }
}
