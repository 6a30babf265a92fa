namespace Recombination.Atomic.Tests;

internal static class WorstDifference
{
    /// <summary>Asserts on the largest relative difference, and prints it: the figures in docs/rates.md come from these lines.</summary>
    public static void ShouldAgreeTo(this IEnumerable<(double Actual, double Expected)> pairs, double tolerance, string label)
    {
        double[] differences = [.. pairs.Select(pair => Math.Abs((pair.Actual / pair.Expected) - 1))];
        differences.Should().NotBeEmpty().And.NotContain(double.NaN);
        TestContext.Out.WriteLine(FormattableString.Invariant($"{label}: {differences.Length} values, worst {differences.Max():0.0e0}"));
        differences.Max().Should().BeLessThan(tolerance, label);
    }
}
