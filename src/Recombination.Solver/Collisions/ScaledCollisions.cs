using Recombination.Atomic;

namespace Recombination.Solver;

/// <summary>Hydrogen's <see cref="CollisionRates"/> in one plasma, times the caller's scales, as the elimination takes them. Immutable.</summary>
internal sealed class ScaledCollisions : ICollisions
{
    // Mixing at rate M leaves a shell whose atoms last a time t out of l-equilibrium by about n^2 / (10 M t), and costs the
    // matrix's diagonal a relative 1e-16 M t. The two are equal, at 3e-9 n, where M t is this many times n.
    private const double MostMixingPerShell = 3e7;

    private static readonly HydrogenicAtom Hydrogen = HydrogenicAtom.Hydrogen;

    private readonly CollisionRates rates;
    private readonly double mixers;
    private readonly double exciters;

    // By shell.
    private readonly double[] ionization;
    private readonly double[] capturePerState;
    private readonly double[] mixingCeiling;

    public ScaledCollisions(Colliders colliders, CollisionScales scales, int maxShell)
    {
        rates = new CollisionRates(Hydrogen, colliders.MatterTemperature, colliders.ScreeningElectrons);
        (mixers, exciters) = (scales.LChanging * colliders.Protons, scales.NChanging * colliders.Electrons);
        (ionization, capturePerState, mixingCeiling) = (new double[maxShell + 1], new double[maxShell + 1], new double[maxShell + 1]);
        double ionizers = scales.Ionization * colliders.Electrons;
        for (int n = 2; n <= maxShell; n++)
        {
            ionization[n] = ionizers * rates.Ionization(n);
            capturePerState[n] = ionizers * rates.ThreeBodyRecombination(new AtomicState(n, 0));
            mixingCeiling[n] = MostMixingPerShell * n * (RoughRadiativeLoss(n, colliders.RadiationTemperature) + ionization[n]);
        }
    }

    public double PairFactor(int fromShell, int toShell)
    {
        (int upper, int lower) = (Math.Max(fromShell, toShell), Math.Min(fromShell, toShell));
        double gap = HydrogenicAtom.EnergyGap(upper, lower);
        double down = exciters == 0 ? 0 : gap * gap * gap * exciters * rates.DeexcitationPerEinsteinA(upper, lower);
        return fromShell == upper ? down : down * Significant(rates.BoltzmannFactor(upper, lower));
    }

    /// <summary>It saturates smoothly where faster mixing would add more rounding error than it removes departure from l-equilibrium.</summary>
    public double MixingRate(int shell, int l)
    {
        double rate = mixers == 0 ? 0 : mixers * rates.WeightedLChanging(shell, l) / (2 * l + 1), excess = rate / mixingCeiling[shell];
        return rate / Math.Sqrt(1 + excess * excess);
    }

    public double IonizationRate(int shell, int l) => Significant(ionization[shell]);

    public double CaptureCoefficient(int shell, int l) => (2 * l + 1) * capturePerState[shell];

    // Denormals would slow the kernels a hundredfold.
    private static double Significant(double value) => value < 1e-120 ? 0 : value;

    // Decay and photoionization of a whole shell in Kramers' approximation, in 1/s, within a factor of a few.
    private static double RoughRadiativeLoss(int shell, double radiationTemperature) =>
        3 * Hydrogen.DipoleRateUnit / Math.Pow(shell, 5)
        * (Math.Log(shell) + Blackbody.Occupation(new Level(shell, null).BindingTemperature / radiationTemperature));
}
