namespace Recombination.Solver;

// Each band's extent and nodes.
internal abstract partial class CollisionBand
{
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
            return (-30.8 - 0.3 * held, -19.3 + 0.75 * held);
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
            new(0, 0, new(11, 6, 15)), new(0, 1, new(11, 5, 14)), new(0, 2, new(9, 5, 11)), new(0, 3, new(6, 3, 8)),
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
