using Recombination.Background;
using Recombination.Core;
using Recombination.Solver;

namespace Recombination.Tests;

public class CollisionHistoryTests
{
    private static readonly Cosmology Planck = Cosmology.Planck2018;
    private static readonly RecombinationModel Radiative = RecombinationModel.Precision.WithoutCollisions();
    private static readonly double[] Redshifts = [.. Enumerable.Range(0, 160).Select(i => Math.Exp(0.05 * i) - 1)];

    // Strong enough to matter in a small atom.
    private static readonly CollisionOptions Strong = new()
    {
        Scales = new() { LChanging = 1e4, NChanging = 1000, Ionization = 1000 },
        ShellsForInfiniteAtom = 12,
    };

    private static IEnumerable<RecombinationModel> Models =>
    [
        RecombinationModel.RecSparse(12),
        RecombinationModel.RecSparse(12).WithAllLymanLines().WithLymanFeedback().WithQuadrupoleLines().WithHelium(),
        RecombinationModel.RecSparse(RecombinationModel.InfiniteShells).WithLymanLines(4),
        Radiative,
        Radiative.WithMaxShell(12),
    ];

    [TestCaseSource(nameof(Models))]
    public void ZeroRatesGiveTheRadiativeHistory(RecombinationModel model) =>
        LargestDifference(model.WithCollisions(Strong with { Scales = CollisionScales.None }).Solve(Planck), model.Solve(Planck))
            .Should().BeLessThan(1e-8);

    [TestCase(2)]
    [TestCase(30)]
    public void FastMixingGivesTheLEquilibriumHistory(int shells)
    {
        var mixing = new CollisionOptions { Scales = CollisionScales.None with { LChanging = 1e30 } };

        LargestDifference(
            RecombinationModel.RecSparse(shells).WithCollisions(mixing).Solve(Planck),
            RecombinationModel.LEquilibrium(shells).Solve(Planck))
            .Should().BeLessThan(2e-7);
    }

    [TestCase(0)]
    [TestCase(1e-26)]
    public void TheInterpolatedCorrectionIsThatOfEliminatingAtEveryStep(double annihilation)
    {
        Cosmology cosmology = Planck with { AnnihilationCm3PerSecondPerGeV = annihilation };
        RecombinationModel radiative = RecombinationModel.RecSparse(12);
        RecombinationHistory history = radiative.WithCollisions(Strong).Solve(cosmology);

        RecombinationHistory expected = radiative.With(new EliminatingAtEveryStep(Strong.Scales)).Solve(cosmology);

        Redshifts.Max(z => Math.Abs(history.ElectronFraction(z) / expected.ElectronFraction(z) - 1)).Should().BeLessThan(2e-7);
        LargestDifference(history, radiative.Solve(cosmology)).Should().BeGreaterThan(1e-4);
    }

    // The electrons are far hotter than the radiation while that still ionizes n = 2, and they take over from it later.
    [TestCase(2)]
    [TestCase(3)]
    public void SoIsItInHeatedGas(int lyman)
    {
        Cosmology heated = Planck with { OmegaBaryonH2 = 0.08, CmbTemperature = 1.4, AnnihilationCm3PerSecondPerGeV = 1e-24 };
        var options = new SolveOptions { MinimumRedshift = 300, Tolerance = 1e-7 };
        RecombinationModel radiative = RecombinationModel.RecSparse(10).WithLymanLines(lyman);
        RecombinationHistory history = radiative.WithCollisions().Solve(heated, options);

        RecombinationHistory expected = radiative.With(new EliminatingAtEveryStep(new CollisionScales())).Solve(heated, options);

        Redshifts.Where(z => z > 300).Max(z => Math.Abs(history.ElectronFraction(z) / expected.ElectronFraction(z) - 1))
            .Should().BeLessThan(5e-7);
    }

    // Capture balances annihilation here, so x_e follows the series' error at once and does not average it.
    [Test]
    public void WhereInjectionHoldsTheGasItMeetsTheTolerance()
    {
        Cosmology heated = Planck with { OmegaBaryonH2 = 0.23, CmbTemperature = 1, AnnihilationCm3PerSecondPerGeV = 5.5e-25 };
        var options = new SolveOptions { MinimumRedshift = 450, Tolerance = 1e-6 };
        RecombinationModel radiative = RecombinationModel.RecSparse(20);
        RecombinationHistory history = radiative.WithCollisions().Solve(heated, options);

        RecombinationHistory expected =
            radiative.With(new EliminatingAtEveryStep(new CollisionScales())).Solve(heated, options with { Tolerance = 1e-8 });

        Enumerable.Range(10, 40).Max(i => Math.Abs(history.ElectronFraction(50 * i) / expected.ElectronFraction(50 * i) - 1))
            .Should().BeLessThan(options.Tolerance);
    }

    /// <summary>Chluba, Vasil and Dursi (2010) find -0.088%, with rates that are uncertain by a factor of two.</summary>
    [Test]
    public void ThreeHundredShellsGiveThePublishedCorrection()
    {
        var options = new SolveOptions { MinimumRedshift = 700, Tolerance = 1e-5 };
        var collisions = new CollisionOptions { ShellsForInfiniteAtom = 300 };

        double ratio = RecombinationModel.Precision.WithCollisions(collisions).Solve(Planck, options).ElectronFraction(700)
            / Radiative.Solve(Planck, options).ElectronFraction(700);

        (ratio - 1).Should().BeRelativelyCloseTo(-8.8e-4, 0.1);
    }

    [Test]
    public void TheInfiniteAtomTakesTheCorrectionOfTheStatedOne()
    {
        var options = new CollisionOptions { ShellsForInfiniteAtom = 60 };
        double Effect(RecombinationModel model) =>
            model.WithCollisions(options).Solve(Planck).ElectronFraction(800) / model.Solve(Planck).ElectronFraction(800) - 1;

        Effect(Radiative).Should().BeNegative()
            .And.BeRelativelyCloseTo(Effect(Radiative.WithMaxShell(60)), 0.02);
        RecombinationModel.Precision.WithCollisions(options).ToString().Should().Contain("collisions taken at n_max = 60");
    }

    [Test]
    public void EverySolverAndThreadCountAgrees()
    {
        RecombinationModel model = RecombinationModel.Precision.WithMaxShell(5).WithCollisions(Strong);
        double Solve(AtomSolver solver, int threads) =>
            model.Solve(Planck, new SolveOptions { Solver = solver, Threads = threads, MinimumRedshift = 900, Tolerance = 1e-6 })
                .ElectronFraction(900);
        double expected = Solve(AtomSolver.Effective, 1);

        Solve(AtomSolver.Effective, 3).Should().Be(expected);
        Solve(AtomSolver.Direct, 1).Should().BeRelativelyCloseTo(expected, 1e-6);
        Solve(AtomSolver.Dense, 1).Should().BeRelativelyCloseTo(expected, 1e-6);
    }

    [Test]
    public void AShorterOrRougherHistoryHoldsItsTolerance([Values(1e-4, 1e-7)] double tolerance, [Values(0, 700, 1500, 5000)] double lowest)
    {
        RecombinationModel model = RecombinationModel.Precision.WithCollisions(Strong);

        model.Solve(Planck, new SolveOptions { Tolerance = tolerance, MinimumRedshift = lowest }).ElectronFraction(lowest)
            .Should().BeRelativelyCloseTo(model.Solve(Planck).ElectronFraction(lowest), 2 * tolerance);
    }

    [Test]
    public void PrecisionSolvesASampleOfTheWholeRange([Range(0, 5)] int seed) =>
        RangeSample.FirstViolation(
            RecombinationModel.Precision.WithCollisions(new CollisionOptions { ShellsForInfiniteAtom = 12 }).Solve(RangeSample.Draw(seed)))
            .Should().BeNull();

    [Test]
    public void AnAtomWithoutLIsRefused()
    {
        foreach (RecombinationModel model in new[]
        {
            RecombinationModel.Peebles,
            RecombinationModel.Recfast,
            RecombinationModel.LEquilibrium(10),
        })
        {
            model.Invoking(each => each.WithCollisions()).Should().Throw<NotSupportedException>().WithMessage($"*{model.Name}*collisions*");
        }

        FluentActions.Invoking(() => new CollisionOptions { ShellsForInfiniteAtom = 3 }).Should().Throw<ValueOutOfRangeException>();
    }

    private static double LargestDifference(RecombinationHistory first, RecombinationHistory second) =>
        Redshifts.Max(z => Math.Abs(first.ElectronFraction(z) / second.ElectronFraction(z) - 1));
}
