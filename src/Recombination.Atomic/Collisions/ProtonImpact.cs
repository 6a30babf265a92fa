using MathNet.Numerics;
using static Recombination.Core.PhysicalConstants;

namespace Recombination.Atomic;

/// <summary>l-changing collisions with protons, in the impact-parameter model of Pengelly and Seaton (1964).</summary>
/// <remarks>
/// A proton of speed v that passes at a distance R changes l with probability R1^2 / 2R^2, where R1^2 = D (hbar / mu v)^2.
/// The probability is held at 1/2 inside R1, and is 0 beyond a cutoff Rc. Their formula takes R1 to be below Rc at every
/// speed, and so turns negative. Averaging over the speeds without that assumption, as Guzman and others (2017) do, keeps
/// the rate positive.
/// </remarks>
internal readonly struct ProtonImpact
{
    private const double LifetimeCutoffFactor = 0.72;

    private readonly double prefactor;
    private readonly double innerRadiusSquaredPerStrength;
    private readonly double debyeLengthSquared;
    private readonly double cutoffSpeedSquared;
    private readonly double lifetimeUnit;

    public ProtonImpact(HydrogenicAtom atom, double temperature, double electronDensity)
    {
        double pairMass = 1 / ((1 / ProtonMass) + (1 / (atom.NuclearMass + ElectronMass)));
        double thermalSpeedSquared = 2 * Boltzmann * temperature / pairMass;
        double circulation = ReducedPlanck / atom.ReducedMass;
        double chargeSquared = FineStructure * ReducedPlanck * SpeedOfLight;
        prefactor = circulation * circulation * Math.Sqrt(Math.PI / thermalSpeedSquared);
        innerRadiusSquaredPerStrength = circulation * circulation / thermalSpeedSquared;
        debyeLengthSquared = Boltzmann * temperature / (4 * Math.PI * Math.Abs(electronDensity) * chargeSquared);

        // Rc = 0.72 v tau, at the geometric mean of v^2 over the collisions.
        cutoffSpeedSquared = LifetimeCutoffFactor * LifetimeCutoffFactor * thermalSpeedSquared * Math.Exp(-Constants.EulerMascheroni);
        lifetimeUnit = 1 / (4 * atom.DipoleRateUnit);
    }

    /// <summary>(2l + 1) q(l -> l - 1), in cm^3/s. The radii belong to the pair of states, so detailed balance is exact.</summary>
    public double Weighted(int shell, int l)
    {
        double n = shell;
        double strength = 6 * n * n * (n - l) * (n + l);

        // The semiclassical lifetime, within 10%, of the pair's shorter-lived state. It enters only a logarithm.
        double shorterLived = Math.Max(l - 1, 1);
        double lifetime = lifetimeUnit * n * n * n * shorterLived * (shorterLived + 1);
        return prefactor * l * strength * AveragedLogarithm(RadiusRatioSquared(strength, lifetime));
    }

    /// <summary>The coefficient to both l +- 1 with the logarithm of the original paper, in cm^3/s, or 0 where that is negative.</summary>
    public double Unmodified(AtomicState state, double lifetime)
    {
        double n = state.N;
        double strength = 6 * n * n * ((n * n) - (state.L * (state.L + 1.0)) - 1);
        return strength == 0 ? 0 : prefactor * strength * Math.Max(0, LeadingLogarithm(RadiusRatioSquared(strength, lifetime)));
    }

    /// <summary>The mean, with weight exp(-u), of u/x for u below x and of 1 + ln(u/x) above. It equals (1 - E_2(x)) / x.</summary>
    internal static double AveragedLogarithm(double x)
    {
        if (x > 17)
        {
            return (1 - (Math.Exp(-x) / (x + 2))) / x;
        }

        // The closed form cancels at small x, where nearly all states lie. Either branch is good to 1e-10.
        double sum = LeadingLogarithm(x);
        double term = x / 2;
        for (int k = 1; Math.Abs(term) > 1e-16; k++)
        {
            sum += term / k;
            term *= -x / (k + 2);
        }

        return sum;
    }

    private static double LeadingLogarithm(double x) => 1 - Constants.EulerMascheroni - Math.Log(x);

    /// <summary>(R1 / Rc)^2 at the energy kT.</summary>
    private double RadiusRatioSquared(double strength, double lifetime) =>
        strength * innerRadiusSquaredPerStrength / Math.Min(debyeLengthSquared, cutoffSpeedSquared * lifetime * lifetime);
}
