using Recombination.Background;
using Recombination.Core;

namespace Recombination.Tests;

public class TabulatedCollisionsTests
{
    private static readonly RecombinationModel Radiative =
        RecombinationModel.RecSparse(RecombinationModel.InfiniteShells).WithLymanLines(2).WithHelium();

    /// <summary>Exact atoms of 724 shells give -1.12e-3 and -1.27e-3, and are still falling.</summary>
    [Test]
    public void TheConvergedEffectLiesJustBeyondThatOfTheLargestExactAtom()
    {
        RecombinationHistory with = Radiative.WithCollisions().Solve(Cosmology.GrinHirata);
        RecombinationHistory without = Radiative.Solve(Cosmology.GrinHirata);

        (with.ElectronFraction(700) / without.ElectronFraction(700) - 1).Should().BeInRange(-1.2e-3, -1.12e-3);
        (with.ElectronFraction(200) / without.ElectronFraction(200) - 1).Should().BeInRange(-1.5e-3, -1.27e-3);
    }

    // Here the gas leaves the radiation's temperature while n = 2 is still being ionized, so the two gains differ.
    [Test]
    public void TheTableGivesTheComputedHistory()
    {
        Cosmology dense = Cosmology.Planck2018 with { OmegaBaryonH2 = 0.2, CmbTemperature = 1.2, ElectronMassRatio = 0.9 };
        var options = new SolveOptions { MinimumRedshift = 1000, Tolerance = 2e-6 };
        RecombinationHistory tabulated = Radiative.WithCollisions().Solve(dense, options);

        RecombinationHistory computed = Radiative.WithCollisions(new() { Scales = new() { LChanging = 1 + 1e-12 } }).Solve(dense, options);

        Enumerable.Range(0, 40).Select(i => 1000.0 + 60 * i)
            .Max(z => Math.Abs(tabulated.ElectronFraction(z) / computed.ElectronFraction(z) - 1)).Should().BeLessThan(1e-5);
    }

    // Annihilation holds x_e nearly still, where it yet follows every error in the rates. Hot electrons ionize n = 2.
    [Test]
    public void ItGivesThatOfDenseHeatedGasToo()
    {
        Cosmology heated = RangeSample.Draw(62);
        var options = new SolveOptions { MinimumRedshift = 800, Tolerance = 2e-6 };
        RecombinationHistory tabulated = Radiative.WithCollisions().Solve(heated, options);

        RecombinationHistory computed = Radiative.WithCollisions(new() { Scales = new() { LChanging = 1 + 1e-12 } }).Solve(heated, options);

        Enumerable.Range(0, 40).Select(i => 800.0 + 60 * i)
            .Max(z => Math.Abs(tabulated.ElectronFraction(z) / computed.ElectronFraction(z) - 1)).Should().BeLessThan(6e-6);
    }

    [Test]
    public void NoAllowedCosmologyLeavesTheTable()
    {
        var options = new SolveOptions { Tolerance = 1e-4 };
        for (int seed = 0; seed < 150; seed++)
        {
            var stages = new Stages();

            Radiative.WithCollisions().Solve(RangeSample.Draw(seed), options, stages);

            stages.Should().NotContain(stage => stage.StartsWith("Collisions", StringComparison.Ordinal), "seed {0} is allowed", seed);
        }
    }

    // A caller's faster expansion leaves more protons in cold gas than any allowed cosmology has.
    [Test]
    public void WhereAHistoryLeavesItTheCorrectionIsComputed()
    {
        Cosmology planck = Cosmology.Planck2018;
        Cosmology hurried = planck with { CustomHubbleRate = z => 3000 * planck.HubbleRate(z) };
        var stages = new Stages();
        var options = new SolveOptions { MinimumRedshift = 30 };

        Radiative.WithCollisions().Solve(hurried, options, stages).Warnings.Should().BeEmpty();

        stages.Should().Contain("Collisions, pass 1").And.NotContain("Collisions, pass 3");
    }

    // After the jump at z = 30, the gas is smooth again by the last interval of time, and that one is computed.
    [TestCase(7, 0)]
    [TestCase(7, 1e-36)]
    [TestCase(30, 0)]
    public void AJumpOutOfTheTableIsSolvedWithAWarning(double start, double heat)
    {
        RecombinationModel model = RecombinationModel.Precision;
        RecombinationModel ionized =
            model.WithEnergyInjection((z, _, _) => new InjectionRates(z < start ? heat : 0, z < start ? 1e-12 : 0));

        RecombinationHistory history = ionized.Solve(Cosmology.Planck2018);

        history.Warnings.Should().ContainSingle(warning => warning.Contains("table of collisions"));
        history.ElectronFraction(start + 1)
            .Should().BeRelativelyCloseTo(model.Solve(Cosmology.Planck2018).ElectronFraction(start + 1), 1e-4);
        history.ElectronFraction(0).Should().BeInRange(0.9, ionized.WithoutCollisions().Solve(Cosmology.Planck2018).ElectronFraction(0));
    }

    private sealed class Stages : HashSet<string>, IProgress<WorkProgress>
    {
        public void Report(WorkProgress value) => Add(value.Stage);
    }
}
