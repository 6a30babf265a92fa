namespace Recombination.Atomic.Tests;

public class RadialSeedsTests
{
    [TestCase(2, 1)]
    [TestCase(16, 8)]
    [TestCase(2000, 1)]
    [TestCase(2000, 700)]
    [TestCase(2000, 1500)]
    [TestCase(2000, 1999)]
    public void BoundBoundSeedIsGordonsIntegral(int upper, int lower)
    {
        (double mantissa, int exponent) = GordonFormula.Square(new(upper, lower), new(lower, lower - 1));
        RadialSeeds.LogBoundBound(upper, lower).Should().BeApproximately((Math.Log(mantissa) + (exponent * Math.Log(2))) / 2, 1e-12);
    }

    // The closed form with its factorial intact, in 60-digit arithmetic.
    [TestCase(1, 1.0, -0.8767145519465838)]
    [TestCase(7, 0.03, 0.15366290307582617)]
    [TestCase(250, 1e-9, -63.53917629735841)]
    [TestCase(2000, 1e-12, -595.8514207949814)]
    [TestCase(2000, 1e-7, -716.2543479850317)]
    [TestCase(2000, 1e-4, -4752.384691812321)]
    [TestCase(30, 1e4, -239.02628894580698)]
    public void BoundFreeSeedKeepsItsDigits(int n, double kappaSquared, double expected) =>
        RadialSeeds.LogBoundFree(n, kappaSquared, RadialSeeds.LogContinuumProduct(n, kappaSquared))
            .Should().BeApproximately(expected, Math.Max(1e-12, 1e-15 * Math.Abs(expected)));
}
