using Recombination.Atomic;

namespace Recombination.Solver;

/// <summary>The collisions that act on n = 2 itself, in cm^3/s, from ln T_m. They need no radiation, and so no table.</summary>
internal static class DirectCollisions
{
    // Electrons under 2000 K ionize less than once in 1e10 s, at any density that the table covers.
    private static readonly double ColdestIonizing = Math.Log(2000);

    private static readonly double MixingSlope = ScaledMixing(11) - ScaledMixing(10);
    private static readonly double MixingAtOneKelvin = ScaledMixing(10) - 10 * MixingSlope;

    /// <summary>From 2s to 2p, by protons.</summary>
    public static double Mixing(double logMatter)
    {
        double held = double.MinNative(logMatter, Math.Log(HydrogenicAtom.MaxTemperature));
        return double.MaxNative(MixingAtOneKelvin + MixingSlope * held, 0) * Math.Exp(-logMatter / 2);
    }

    /// <summary>From either level, by electrons.</summary>
    public static double Ionization(double logMatter)
    {
        if (logMatter < ColdestIonizing)
        {
            return 0;
        }

        // As in ScaledCollisions, the rate falls as 1 / sqrt(T) past its range.
        double matter = Math.Exp(logMatter);
        double held = Math.Min(matter, HydrogenicAtom.MaxTemperature);
        return Math.Sqrt(held / matter) * new CollisionRates(HydrogenicAtom.Hydrogen, held, electronDensity: 0).UncheckedIonization(2);
    }

    // q sqrt(T_m). The lifetime of 2p ends a collision long before screening does, so this is linear in ln T_m.
    private static double ScaledMixing(double logMatter) =>
        new ProtonImpact(HydrogenicAtom.Hydrogen, Math.Exp(logMatter), electronDensity: 0).Weighted(2, 1) * Math.Exp(logMatter / 2);
}
