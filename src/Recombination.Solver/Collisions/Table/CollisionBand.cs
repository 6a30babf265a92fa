using System.Runtime.CompilerServices;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>
/// A range of conditions on which the effects of collisions are Chebyshev series. It leaves out corners that no allowed cosmology
/// reaches, since their large gains would need many more nodes.
/// </summary>
internal abstract partial class CollisionBand
{
    private const double HighestRatio = 24.5;

    // The allowed cosmologies reach a density of -29.6, and a T_r of 0.69 K.
    private const double Thinnest = -30;
    private static readonly double Coldest = Math.Log(0.68);

    // Where neighboring bands meet: in |ln(T_m / T_r)|, and twice in ln T_r.
    private static readonly Overlap Decoupling = new(0.5, 1);
    private static readonly Overlap IonizationEnd = new(Math.Log(1800), Math.Log(1900));
    private static readonly Overlap FrigidStart = new(Math.Log(7), Math.Log(9));

    private readonly double lowestTemperature;
    private readonly double highestTemperature;

    private CollisionBand(double lowestTemperature, double highestTemperature)
    {
        this.lowestTemperature = lowestTemperature;
        this.highestTemperature = highestTemperature;
    }

    /// <summary>First any gas in radiation that still ionizes n = 2. Then later gas: coupled, heated, cooled, and coldest of all.</summary>
    public static CollisionBand[] All { get; } = [new IonizingBand(), new CoupledBand(), new HotBand(), new ColdBand(), new FrigidBand()];

    public abstract CollisionLayer[] Layers { get; }

    /// <summary>How many of the <see cref="CollisionEffects"/> it holds, from the first.</summary>
    public virtual int Outputs => CollisionEffects.OnCapture;

    /// <summary>Whether it holds the logarithms of the factors on capture. The factors themselves cost less to read.</summary>
    public virtual bool HoldsLogarithms => false;

    /// <summary>Writes the weight of each of <see cref="All"/>. They add up to 1, and change smoothly across the overlaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FillWeights(in LogConditions at, Span<double> weights)
    {
        double later = 1 - IonizationEnd.Ramp(at.Temperature);
        double hot = later * Decoupling.Ramp(at.Ratio);
        double cooled = later * Decoupling.Ramp(-at.Ratio);
        double cold = cooled * FrigidStart.Ramp(at.Temperature);
        weights[0] = 1 - later;
        weights[1] = later - hot - cooled;
        weights[2] = hot;
        weights[3] = cold;
        weights[4] = cooled - cold;
    }

    /// <summary>The places of the nearest conditions that the band holds.</summary>
    public Places NearestPlaces(in LogConditions at)
    {
        Places places = PlacesOf(at);
        return new Places(Clamp(places.Temperature), Clamp(places.Density), Clamp(places.Ratio));
    }

    public Places PlacesOf(in LogConditions at)
    {
        double temperature = Share(at.Temperature, lowestTemperature, highestTemperature);
        double ratio = ShareOfRatio(at.Temperature, at.Ratio);
        (double thinnest, double densest) = Densities(Clamp(temperature, 0), at.Ratio, Clamp(ratio, 0));
        return new Places(2 * temperature - 1, 2 * Share(at.Density, thinnest, densest) - 1, 2 * ratio - 1);
    }

    /// <summary>The plasmas at a layer's nodes, with the ratio varying fastest.</summary>
    public Colliders[] Plasmas(CollisionLayer layer) =>
    [
        .. from t in Shares(layer.Nodes.Temperature)
           from n in Shares(layer.Nodes.Density)
           from r in Shares(layer.Nodes.Ratio)
           let logTemperature = double.Lerp(lowestTemperature, highestTemperature, t)
           let logRatio = RatioAt(logTemperature, r)
           let range = Densities(t, logRatio, r)
           let electrons = Math.Exp(double.Lerp(range.Thinnest, range.Densest, n) + 3 * logTemperature)
           let protons = electrons * Math.Exp(-layer.LogElectrons)
           select new Colliders(Math.Exp(logTemperature), Math.Exp(logTemperature + logRatio), electrons, protons)
           {
               ScreeningElectrons = protons * Math.Exp(layer.LogScreening),
           },
    ];

    /// <summary>How far a ratio lies through the band, from 0 to 1.</summary>
    protected abstract double ShareOfRatio(double logTemperature, double logRatio);

    /// <summary>Its inverse.</summary>
    protected abstract double RatioAt(double logTemperature, double share);

    /// <summary>The range of <see cref="LogConditions.Density"/>. Gas stays dense in electrons only while it is heated.</summary>
    protected abstract (double Thinnest, double Densest) Densities(double temperatureShare, double logRatio, double ratioShare);

    private static double Share(double x, double lowest, double highest) => (x - lowest) / (highest - lowest);

    private static double Clamp(double x, double lowest = -1) => double.MinNative(double.MaxNative(x, lowest), 1);

    private static IEnumerable<double> Shares(int count) =>
        Enumerable.Range(0, count).Select(node => (1 + Chebyshev.Node(node, count)) / 2);

    private readonly record struct Overlap(double Start, double End)
    {
        /// <summary>From 0 to 1, with no kink.</summary>
        public double Ramp(double x)
        {
            if (!(x > Start) || x >= End)
            {
                return x > Start ? 1 : 0;
            }

            double depth = Share(x, Start, End);
            return depth * depth * (3 - 2 * depth);
        }
    }
}
