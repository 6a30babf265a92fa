namespace Recombination.Solver.Tests;

public class CollisionTableTests
{
    private static readonly RateWork Work = new();

    [Test]
    public void ItsNodesAreWhatTheCodeComputes()
    {
        Colliders[] plasmas = [.. CollisionBand.All.Select(band => band.Plasmas(band.Layers[0])[InnerNode(band.Layers[0].Nodes)])];

        plasmas.SelectMany(TabulatedCapture).Should().Equal(ComputedCapture(plasmas), (a, b) => Math.Abs(a / b - 1) < 1e-7);
    }

    // Along our own history, in overlaps, and in heated gas. The last three have the densities of varied constants.
    [TestCase(2100, 2099, 0.3, 1, 1)]
    [TestCase(1850, 1849.9, 0.1, 1, 1)]
    [TestCase(210, 110, 2e-5, 1, 1)]
    [TestCase(30, 2.6, 7e-8, 1, 1)]
    [TestCase(8, 0.17, 1e-9, 1, 1)]
    [TestCase(300, 650, 1e-2, 1, 1)]
    [TestCase(20, 9000, 1e-4, 1, 1)]
    [TestCase(1500, 1490, 0.02, 0.9, 1.45)]
    [TestCase(30, 2.6, 7e-8, 1.09, 0.7)]
    [TestCase(2.7, 0.02, 4e-11, 0.92, 1.3, 4e-5)]
    public void BetweenThemItInterpolates(
        double radiation, double matter, double protons, double electrons, double screening, double tolerance = 2e-5)
    {
        var plasma = new Colliders(radiation, matter, electrons * protons, protons) { ScreeningElectrons = screening * protons };

        CollisionTable.Covers(radiation, Math.Log(matter / radiation), protons).Should().BeTrue();
        TabulatedCapture(plasma).Should().Equal(ComputedCapture([plasma]), (a, b) => Math.Abs(a / b - 1) < tolerance);
    }

    // In the first, collisions raise ionization by 3% and capture by 0.2%. In the last, electrons do nearly all the ionizing.
    [TestCase(2400, 25_000, 7000, 5e-5)]
    [TestCase(3000, 4000, 20_000, 5e-5)]
    [TestCase(1200, 40_000, 900, 0.02)]
    public void HotElectronsIonizeAsInAnElimination(double radiation, double matter, double density, double tolerance)
    {
        RateRoute route = CollisionTableFile.Route;
        var solver = new CollisionSolver(route, new CollisionScales());
        RateSnapshot exact = solver.Run([new Colliders(radiation, matter, density, density)], solver.Eliminate, "", Work)[0];
        double logRatio = Math.Log(matter / radiation);
        var infinite = new MultiLevelSolver(route.Atom.WithShells(AtomStructure.InfiniteShells), AtomSolver.Effective, Work);

        LevelRates rates = new CollisionTable().Apply(infinite.OpenRates().Read(radiation, logRatio), radiation, logRatio, density);

        rates.Ionization[0].Should().BeRelativelyCloseTo(Math.Exp(exact.Ionization(0)), tolerance);
        rates.Ionization[1].Should().BeRelativelyCloseTo(Math.Exp(exact.Ionization(1)), tolerance);
        rates.Transfer[1].Should().BeRelativelyCloseTo(Math.Exp(exact.Transfer(0, 1)), tolerance);
    }

    [Test]
    public void AnEarlierReadingChangesNoLaterOneBeyondItsRounding()
    {
        var random = new Random(14);
        var used = new CollisionTable();
        for (int trial = 0; trial < 500; trial++)
        {
            double radiation = Math.Exp(9 * random.NextDouble());
            double logRatio = trial % 2 == 0 ? -1e-5 : 5 * random.NextDouble() - 3;
            double protons = Math.Pow(radiation, 3) * Math.Exp(-28 + 6 * random.NextDouble());
            double nudge = Math.Pow(10, -9 + 7 * random.NextDouble());
            double Nudged(CollisionTable table) => table.Apply(Unit(), radiation, logRatio + nudge, protons * (1 - nudge)).Capture[1];
            used.Apply(Unit(), radiation, logRatio, protons);

            Nudged(used).Should().BeRelativelyCloseTo(Nudged(new CollisionTable()), 2e-7);
        }
    }

    // Too few nodes near the highest shell put a pole here, 1e-3 high at the middle temperature.
    [Test]
    public void TheConvergedCollisionsAreSmoothInColdGas()
    {
        double density = Math.Pow(1.2, 3) * Math.Exp(-25.8);
        double[] logRatios = [-4.99, -4.98, -4.97];

        double[] factors = ComputedCapture([.. logRatios.Select(ratio => new Colliders(1.2, 1.2 * Math.Exp(ratio), density, density))]);

        (factors[3] * factors[3]).Should().BeRelativelyCloseTo(factors[1] * factors[5], 3e-5);
    }

    [Test]
    public void ItKeepsTheEquilibrium([Values(2000, 4000, 6000)] double temperature)
    {
        LevelRates rates = new CollisionTable().Apply(Unit(), temperature, 0, 300);

        rates.Capture[1].Should().BeGreaterThan(1);
        rates.Ionization.ToArray().Should().Equal(rates.Capture.ToArray());
    }

    // The ends of the overlaps, and of the tangent.
    [Test]
    public void NoJumpMarksWhereItsSeriesMeet(
        [Values(7, 9, 200, 1800, 1900)] double radiation, [Values(-1, -0.5, 1e-3, 0.5, 1)] double ratio)
    {
        double At(double offset) =>
            new CollisionTable().Apply(Unit(), radiation * (1 + offset), ratio + offset, 1e-11 * Math.Pow(radiation, 3)).Capture[1];

        At(1e-9).Should().BeRelativelyCloseTo(At(-1e-9), 1e-8);
    }

    [TestCase(0.3, 0, 1e-12)]
    [TestCase(100, 0, 1e3)]
    [TestCase(100, -6, 1e-5)]
    [TestCase(100, 0, 1e-12)]
    [TestCase(100, double.NaN, 1e-5)]
    public void ItSaysWhatItDoesNotCover(double radiation, double logRatio, double protons) =>
        CollisionTable.Covers(radiation, logRatio, protons).Should().BeFalse();

    private static LevelRates Unit()
    {
        var rates = new LevelRates(2);
        rates.Capture.Fill(1);
        rates.Ionization.Fill(1);
        return rates;
    }

    // Outside every overlap.
    private static int InnerNode(NodeCounts nodes) =>
        (nodes.Temperature / 2 * nodes.Density + nodes.Density / 2) * nodes.Ratio + nodes.Ratio / 2;

    private static double[] ComputedCapture(Colliders[] plasmas) =>
        CollisionEffects.Measure(CollisionTableFile.Route, plasmas, CollisionEffects.OnCapture, Work);

    private static double[] TabulatedCapture(Colliders plasma)
    {
        var table = new CollisionTable(plasma.Electrons / plasma.Protons, plasma.ScreeningElectrons / plasma.Protons);
        double logRatio = Math.Log(plasma.MatterTemperature / plasma.RadiationTemperature);
        return [.. table.Apply(Unit(), plasma.RadiationTemperature, logRatio, plasma.Protons).Capture];
    }
}
