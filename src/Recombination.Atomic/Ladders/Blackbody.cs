using System.Runtime.CompilerServices;
using Recombination.Core;

namespace Recombination.Atomic;

/// <summary>A blackbody's photon occupation N, as a function of x = E / kT.</summary>
internal static class Blackbody
{
    /// <summary>1 + N = 1 / (1 - exp(-x)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Stimulation(double x) => x > 38 ? 1 : -1 / Elementary.ExpMinusOne(-x);

    /// <summary>N = 1 / (exp(x) - 1).</summary>
    public static double Occupation(double x) => Stimulation(x) * Math.Exp(-x);
}
