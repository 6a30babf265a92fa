using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>
/// What collisions at their published rates do to the effective rates of the infinite atom whose levels are 2s and 2p, from an
/// embedded table over local conditions. An instance serves one thread.
/// </summary>
public sealed class CollisionTable
{
    // In colder radiation, in kelvin, only electrons ionize n = 2 often enough to count.
    private const double ColdestIonizing = 1000;

    // In ln(T_m / T_r). Cooler electrons ionize it far less often than the radiation does.
    private const double LeastHeating = 0.01;

    // An integrator nudges the gas many times at each T_r. A reading is held while that changes the rates by less than this.
    private const double HeldError = 1e-7;
    private const double LeastStrength = 1e-3;

    private const double FewestElectrons = 0.85;
    private const double MostElectrons = 1.15;

    private readonly double electronsPerProton;
    private readonly double logElectrons;
    private readonly double logScreening;
    private readonly LevelRates corrected = new(2);
    private readonly BandSeries?[] series = new BandSeries[CollisionBand.All.Length];
    private readonly Vector128<double>[] effects = new Vector128<double>[CollisionEffects.Count / 2];
    private readonly double[] weights = new double[CollisionBand.All.Length];
    private Reading last;

    /// <summary>Opens the table for plasmas whose densities stand in fixed ratios. They are 1 unless the constants vary.</summary>
    /// <param name="electronsPerProton"><see cref="Colliders.Electrons"/> over <see cref="Colliders.Protons"/>: 0.85 to 1.15.</param>
    /// <param name="screeningPerProton">The same for <see cref="Colliders.ScreeningElectrons"/>: 0.65 to 1.55.</param>
    public CollisionTable(double electronsPerProton = 1, double screeningPerProton = 1)
    {
        this.electronsPerProton = Guard.InRange(electronsPerProton, FewestElectrons, MostElectrons);
        logElectrons = Math.Log(electronsPerProton);
        logScreening = Math.Log(Guard.InRange(screeningPerProton, 0.65, 1.55));
    }

    /// <summary>Whether the table is for an atom and for such rates.</summary>
    public static bool Serves(AtomStructure atom, CollisionScales scales)
    {
        ArgumentNullException.ThrowIfNull(atom);
        return atom.IsInfinite && atom.Interface is [{ Shell: 2, L: 0 }, { Shell: 2, L: 1 }] && scales == new CollisionScales();
    }

    /// <summary>Whether some conditions, as <see cref="Apply"/> takes them, lie within the table.</summary>
    public static bool Covers(double radiationTemperature, double logRatio, double protons)
    {
        var at = LogConditions.Of(Math.Log(radiationTemperature), protons, logRatio);
        Span<double> weights = stackalloc double[CollisionBand.All.Length];
        CollisionBand.FillWeights(at, weights);

        // The bands are ranges of the electrons' density, whichever ratio it has to the protons'.
        LogConditions thinnest = at with { Density = at.Density + Math.Log(FewestElectrons) };
        LogConditions densest = at with { Density = at.Density + Math.Log(MostElectrons) };
        for (int index = 0; index < weights.Length; index++)
        {
            CollisionBand band = CollisionBand.All[index];
            if (weights[index] > 0 && !(band.PlacesOf(thinnest).AreInside && band.PlacesOf(densest).AreInside))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The rates with collisions, which hold until the next call. Conditions that the table does not cover take the values at its
    /// edge, so that a trial step may stray there; ask <see cref="Covers"/> about those that count.
    /// </summary>
    /// <param name="radiative">The rates of 2s and 2p without collisions.</param>
    /// <param name="radiationTemperature">T_r, in K.</param>
    /// <param name="logRatio">ln(T_m / T_r).</param>
    /// <param name="protons">Their density, in 1/cm^3.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LevelRates Apply(LevelRates radiative, double radiationTemperature, double logRatio, double protons)
    {
        ArgumentNullException.ThrowIfNull(radiative);
        Guard.InRange(radiative.Ionization.Length, 2, 2, "The levels are 2s and 2p.", "levels");
        double moved = Math.Abs(logRatio - last.LogRatio) * last.Protons + Math.Abs(protons - last.Protons);
        if (radiationTemperature != last.RadiationTemperature || !(moved * last.Strength < HeldError * last.Protons))
        {
            Read(radiationTemperature, logRatio, double.MaxNative(protons, 0));
        }

        (Vector128.Create<double>(radiative.Capture) * last.Capture).CopyTo(corrected.Capture);
        (Vector128.Create<double>(radiative.Ionization) * last.Ionization + last.Impacts).CopyTo(corrected.Ionization);
        (Vector128.Create<double>(radiative.Transfer[1..]) * last.Transfer + last.Mixing).CopyTo(corrected.Transfer[1..]);
        return corrected;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Read(double radiationTemperature, double logRatio, double protons)
    {
        double electrons = protons * electronsPerProton;
        var at = LogConditions.Of(Math.Log(radiationTemperature), electrons, logRatio);
        double mixing = protons * DirectCollisions.Mixing(at.Temperature + logRatio);
        bool isHeated = logRatio > LeastHeating;
        Vector128<double> factors = default;
        Vector128<double> tilts = default;
        Vector128<double> transfers = default;
        CollisionBand.FillWeights(at, weights);

        // Below the first band, heated gas keeps the tilts of its edge while photoionization fades.
        if (weights[0] > 0 || (isHeated && radiationTemperature > ColdestIonizing))
        {
            Series(0).Evaluate(at, effects);
            factors = weights[0] * effects[CollisionEffects.Capture / 2];
            tilts = effects[CollisionEffects.Tilt / 2];
            transfers = effects[CollisionEffects.Transfer / 2];
        }

        for (int band = 1; band < weights.Length; band++)
        {
            if (weights[band] > 0)
            {
                Series(band).Evaluate(at, effects);
                factors += weights[band] * effects[CollisionEffects.Capture / 2];
            }
        }

        last.RadiationTemperature = radiationTemperature;
        last.LogRatio = logRatio;
        last.Protons = protons;
        last.Strength = Math.Abs(factors[0] - 1) + LeastStrength;
        last.Capture = factors;
        last.Ionization = factors + factors * tilts * logRatio;
        last.Impacts = Vector128.Create(isHeated ? electrons * DirectCollisions.Ionization(at.Temperature + logRatio) : 0);
        last.Transfer = Vector128<double>.One + transfers;
        last.Mixing = mixing * Vector128.Create(1, 1.0 / 3);
    }

    private BandSeries Series(int band) => series[band] ??= CollisionTableFile.Read(band, logElectrons, logScreening);

    /// <summary>Some conditions, and there the factors on the rates of 2s and 2p and the rates that are added, in 1/s.</summary>
    private struct Reading
    {
        public double RadiationTemperature;
        public double LogRatio;
        public double Protons;

        /// <summary>About the most that a factor's logarithm changes with that of the density or of T_m.</summary>
        public double Strength;

        public Vector128<double> Capture;
        public Vector128<double> Ionization;
        public Vector128<double> Impacts;
        public Vector128<double> Transfer;
        public Vector128<double> Mixing;
    }
}
