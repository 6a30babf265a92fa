using FluentAssertions.Numeric;

namespace Recombination.Testing;

internal static class RelativeAssertions
{
    /// <summary>Asserts that a value is within a fraction of the expected one.</summary>
    public static void BeRelativelyCloseTo(
        this NumericAssertions<double> value, double expected, double tolerance, string because = "", params object[] becauseArgs) =>
        value.BeApproximately(expected, Math.Abs(expected) * tolerance, because, becauseArgs);
}
