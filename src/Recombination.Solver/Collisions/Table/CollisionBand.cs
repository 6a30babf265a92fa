using System.Runtime.CompilerServices;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>
/// A range of conditions on which the effects of collisions are Chebyshev series. It leaves out corners that no allowed cosmology
/// reaches, since their large gains would need many more nodes.
/// </summary>
internal abstract class CollisionBand
{
    private const double HighestRatio = 24.5;

    // The allowed cosmologies reach a density of -29.0, and a T_r of 0.69 K.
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

    /// <summary>The gains die away quickly as gas gets hotter, so its nodes are even in 1 / (ratio - pole).</summary>
    private readonly record struct HotRatios(double Lowest, double Pole)
    {
        private double Width => (HighestRatio - Lowest) / (HighestRatio - Pole);

        public double ShareOf(double logRatio) => (logRatio - Lowest) / ((double.MaxNative(logRatio, Lowest) - Pole) * Width);

        public double At(double share) => Pole + (Lowest - Pole) / (1 - share * Width);
    }

    private sealed class IonizingBand() : CollisionBand(IonizationEnd.Start, Math.Log(PatchGrid.HottestTemperature))
    {
        // A tilt cannot be measured near T_m = T_r, so this pole and the counts of ratios keep every node away from there.
        private static readonly HotRatios Ratios = new(-1, -4.4);

        public override CollisionLayer[] Layers { get; } =
        [
            new(0, 0, new(6, 10, 14)), new(1, 0, new(3, 6, 8)), new(0, 1, new(3, 5, 6)),
            new(2, 0, new(2, 3, 3)), new(0, 2, new(2, 3, 3)), new(1, 1, new(2, 3, 3)),
        ];

        public override int Outputs => CollisionEffects.Count;

        protected override double ShareOfRatio(double logTemperature, double logRatio) => Ratios.ShareOf(logRatio);

        protected override double RatioAt(double logTemperature, double share) => Ratios.At(share);

        protected override (double Thinnest, double Densest) Densities(double temperatureShare, double logRatio, double ratioShare) =>
            (-28.5, -12);
    }

    private abstract class CooledBand(double lowestTemperature, double highestTemperature)
        : CollisionBand(lowestTemperature, highestTemperature)
    {
        // In kelvin. In no allowed cosmology does the gas leave the radiation's temperature earlier.
        private const double EarliestDecoupling = 2200;

        public override bool HoldsLogarithms => true;

        protected override double ShareOfRatio(double logTemperature, double logRatio) =>
            Share(logRatio, LowestRatio(logTemperature), -Decoupling.Start);

        protected override double RatioAt(double logTemperature, double share) =>
            double.Lerp(LowestRatio(logTemperature), -Decoupling.Start, share);

        protected override (double Thinnest, double Densest) Densities(double temperatureShare, double logRatio, double ratioShare)
        {
            // The two lines meet at -11, which only a trial step reaches.
            double held = double.MaxNative(logRatio, -10);
            return (Thinnest - 0.2 * held, -19.3 + 0.75 * held);
        }

        private static double LowestRatio(double logTemperature) => -Math.Log(3 + EarliestDecoupling * Math.Exp(-logTemperature));
    }

    private sealed class ColdBand() : CooledBand(FrigidStart.Start, IonizationEnd.End)
    {
        public override CollisionLayer[] Layers { get; } =
        [
            new(0, 0, new(10, 7, 9)), new(0, 1, new(7, 5, 7)), new(0, 2, new(7, 4, 5)), new(0, 3, new(4, 3, 3)),
            new(1, 0, new(7, 5, 7)), new(1, 1, new(4, 4, 3)), new(2, 0, new(4, 4, 3)),
        ];
    }

    // Its gains reach a factor of 50. Debye screening limits the mixing, and so counts most here.
    private sealed class FrigidBand() : CooledBand(Coldest, FrigidStart.End)
    {
        public override CollisionLayer[] Layers { get; } =
        [
            new(0, 0, new(11, 6, 15)), new(0, 1, new(9, 5, 13)), new(0, 2, new(9, 5, 10)), new(0, 3, new(6, 3, 8)),
            new(1, 0, new(6, 5, 8)), new(1, 1, new(5, 3, 7)), new(1, 2, new(5, 3, 7)), new(2, 0, new(3, 3, 5)),
        ];
    }

    // It and the hot band also hold our universe's gas when a caller's source ionizes all of it.
    private sealed class CoupledBand() : CollisionBand(Coldest, IonizationEnd.End)
    {
        public override CollisionLayer[] Layers { get; } =
        [
            new(0, 0, new(8, 9, 7)), new(1, 0, new(4, 6, 4)), new(0, 1, new(4, 5, 3)),
            new(2, 0, new(3, 3, 2)), new(0, 2, new(3, 3, 2)), new(1, 1, new(3, 3, 2)),
        ];

        protected override double ShareOfRatio(double logTemperature, double logRatio) =>
            Share(logRatio, -Decoupling.End, Decoupling.End);

        protected override double RatioAt(double logTemperature, double share) => double.Lerp(-Decoupling.End, Decoupling.End, share);

        protected override (double Thinnest, double Densest) Densities(double temperatureShare, double logRatio, double ratioShare) =>
            (Thinnest, -18.6 + 0.9 * temperatureShare + ratioShare * (0.4 + 1.2 * temperatureShare));
    }

    private sealed class HotBand() : CollisionBand(Coldest, IonizationEnd.End)
    {
        private static readonly HotRatios Ratios = new(Decoupling.Start, -4.5);

        public override CollisionLayer[] Layers { get; } =
        [
            new(0, 0, new(8, 8, 12)), new(1, 0, new(4, 5, 7)), new(0, 1, new(3, 5, 5)),
            new(2, 0, new(2, 3, 3)), new(0, 2, new(2, 3, 3)), new(1, 1, new(2, 3, 3)),
        ];

        protected override double ShareOfRatio(double logTemperature, double logRatio) => Ratios.ShareOf(logRatio);

        protected override double RatioAt(double logTemperature, double share) => Ratios.At(share);

        protected override (double Thinnest, double Densest) Densities(double temperatureShare, double logRatio, double ratioShare)
        {
            double coolness = 1 - ratioShare;
            return (Thinnest, -11.7 - (6.5 - 0.8 * temperatureShare) * coolness * coolness * coolness);
        }
    }
}
