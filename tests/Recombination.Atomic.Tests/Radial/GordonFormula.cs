using System.Numerics;

namespace Recombination.Atomic.Tests;

/// <summary>Gordon's (1929) dipole integral in exact arithmetic. Its square is rational, and is rounded once, at the end.</summary>
internal static class GordonFormula
{
    /// <summary>The square of the radial integral, in Bohr radii, as mantissa * 2^exponent.</summary>
    public static (double Mantissa, int Exponent) Square(AtomicState first, AtomicState second)
    {
        (int n, int m, int l) = first.L > second.L ? (first.N, second.N, first.L) : (second.N, first.N, second.L);
        long differenceSquared = (long)(n - m) * (n - m);
        long sumSquared = (long)(n + m) * (n + m);
        (BigInteger top1, BigInteger bottom1) = Hypergeometric(l + 1 - n, l - m, 2 * l, -4L * n * m, differenceSquared);
        (BigInteger top2, BigInteger bottom2) = Hypergeometric(l - 1 - n, l - m, 2 * l, -4L * n * m, differenceSquared);

        BigInteger top = ((top1 * bottom2 * sumSquared) - (top2 * bottom1 * differenceSquared))
            * BigInteger.Pow(4L * n * m, l + 1) * BigInteger.Pow(n - m, n + m - (2 * l));
        BigInteger bottom = bottom1 * bottom2 * sumSquared * differenceSquared * 4 * Product(1, (2 * l) - 1) * BigInteger.Pow(n + m, n + m);
        top *= top * Product(n - l, n + l) * Product(m - l + 1, m + l - 1);
        bottom *= bottom;

        int exponent = (int)(top.GetBitLength() - bottom.GetBitLength()) - 64;
        return ((double)(exponent < 0 ? (top << -exponent) / bottom : top / (bottom << exponent)), exponent);
    }

    /// <summary>The polynomial 2F1(a, b; c; top / bottom), by Horner's rule.</summary>
    private static (BigInteger Top, BigInteger Bottom) Hypergeometric(int a, int b, int c, long top, long bottom)
    {
        BigInteger numerator = 1;
        BigInteger denominator = 1;
        for (long k = Math.Min(-a, -b) - 1; k >= 0; k--)
        {
            denominator *= (c + k) * (k + 1) * bottom;
            numerator = denominator + (numerator * ((a + k) * (b + k) * top));
        }

        return (numerator, denominator);
    }

    private static BigInteger Product(int first, int last) =>
        Enumerable.Range(first, last - first + 1).Aggregate(BigInteger.One, (product, factor) => product * factor);
}
