using System.Runtime.CompilerServices;

namespace Recombination.Core;

/// <summary>Argument checks whose messages name the argument, its value and the allowed range.</summary>
internal static class Guard
{
    /// <summary>Returns the value if it lies in [min, max]. NaN never does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InRange(
        double value, double min, double max, string? hint = null, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw OutOfRange(name, value, min, max, hint);

    public static int InRange(
        int value, int min, int max, string? hint = null, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw OutOfRange(name, value, $"{min} to {max}", hint);

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw OutOfRange(name, value, $"above 0 and finite", null);

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= 0 && double.IsFinite(value) ? value : throw OutOfRange(name, value, $"0 or above, and finite", null);

    public static ValueOutOfRangeException OutOfRange(string name, double value, FormattableString range, string? hint) =>
        new(name, value, FormattableString.Invariant(range), hint);

    private static ValueOutOfRangeException OutOfRange(string name, double value, double min, double max, string? hint) =>
        OutOfRange(name, value, $"{min:G} to {max:G}", hint);
}
