namespace Recombination.Core;

/// <summary>
/// exp(x) - 1 and ln(1 + x), good to a few units in the last place at small x. The runtime's double.ExpM1 and double.LogP1
/// cancel there, and Math.NET's Expm1 stops its series at about 1e-7.
/// </summary>
internal static class Elementary
{
    public static double ExpMinusOne(double x)
    {
        // Kahan's form: the rounding error of the exponential cancels between the numerator and the logarithm.
        double rounded = Math.Exp(x);
        return Math.Abs(x) > 0.5 ? rounded - 1 : rounded == 1 ? x : (rounded - 1) * x / Math.Log(rounded);
    }

    /// <summary>For a finite x above -1.</summary>
    public static double LogOnePlus(double x)
    {
        double rounded = 1 + x;
        return Math.Log(rounded) + ((x - (rounded - 1)) / rounded);
    }
}
