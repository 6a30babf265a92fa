using Recombination.Background;
using Recombination.Core;
using Recombination.Solver;

namespace Recombination.Tests.Transfer;

public class LymanFeedbackTests
{
    private static readonly SolveOptions Options = new() { MinimumRedshift = 600 };
    private static readonly double[] Redshifts = [.. Enumerable.Range(0, 201).Select(i => 1600 - 5.0 * i)];

    [Test]
    public void AllLinesOfTenShellsDelayRecombinationAsAnIndependentSolutionFound()
    {
        RecombinationModel model = RecombinationModel.RecSparse(10).WithAllLymanLines();
        RecombinationHistory plain = Solve(model), fed = Solve(model.WithLymanFeedback());
        double Effect(double z) => Difference.At(z, fed, plain);

        Redshifts.MaxBy(Effect).Should().BeApproximately(1055, 5);
        Redshifts.Max(Effect).Should().BeApproximately(0.00257, 0.000005);
    }

    [Test]
    public void LymanAlphaAloneHasNothingToFeedIt()
    {
        RecombinationModel model = RecombinationModel.RecSparse(6).WithLymanLines(2);

        ShouldAgree(Solve(model.WithLymanFeedback()), Solve(model), 1e-14);
    }

    [Test]
    public void TheToleranceBoundsTheError()
    {
        RecombinationModel model = RecombinationModel.RecSparse(6).WithAllLymanLines().WithLymanFeedback();

        ShouldAgree(Solve(model), Solve(model, Options with { Tolerance = 1e-10 }), 2e-8);
    }

    [Test]
    public void TheLowestRedshiftDoesNotChangeTheHistory()
    {
        RecombinationModel model = RecombinationModel.RecSparse(6).WithLymanFeedback();
        RecombinationHistory whole = Solve(model, new SolveOptions());

        ShouldAgree(whole, Solve(model), 2e-8);
        Solve(model, new SolveOptions { MinimumRedshift = 5000 }).ElectronFraction(5000).Should().BeRelativelyCloseTo(whole.ElectronFraction(5000), 1e-12);
    }

    [Test]
    public void EverySolverGivesTheSameFeedback([Values(AtomSolver.Direct, AtomSolver.Dense)] AtomSolver solver)
    {
        RecombinationModel model = RecombinationModel.RecSparse(4).WithLymanFeedback().WithQuadrupoleLines().WithAllLymanLines();

        ShouldAgree(Solve(model, Options with { Solver = solver }), Solve(model), 1e-7);
    }

    [Test]
    public void PassesThatDoNotSettleEndInAnError()
    {
        RecombinationModel model = RecombinationModel.RecSparse(4).WithLymanLines(2);
        var solver = new HistorySolver(model, Cosmology.GrinHirata, Options with { Tolerance = 1e-5 }, null, CancellationToken.None);
        RateReader rates = solver.OpenRates(model.Structure(), solver.Work);
        AtomicScaling scaling = solver.Plasma.Universe.Scaling;
        var channels = new SobolevChannels(rates.Levels, scaling, null);
        var passes = new TransferPasses(solver.Plasma, flows => new MultiLevelKinetics(rates, flows?.AddedTo(channels) ?? channels, scaling), CancellationToken.None);

        FluentActions.Invoking(() => passes.Converge(new Flicker(), 1e-5, until: -6.9, null)).Should().Throw<ConvergenceException>().WithMessage("Flicker did not converge*");
    }

    [Test]
    public void AThreeLevelAtomRefusesFeedbackByName() =>
        FluentActions.Invoking(RecombinationModel.Peebles.WithLymanFeedback).Should().Throw<NotSupportedException>().WithMessage("*peebles*Lyman feedback*");

    private static RecombinationHistory Solve(RecombinationModel model, SolveOptions options = null) => model.Solve(Cosmology.GrinHirata, options ?? Options);

    private static void ShouldAgree(RecombinationHistory first, RecombinationHistory second, double tolerance) =>
        Difference.Largest(first, second).Should().BeLessThan(tolerance);

    /// <summary>A radiation field that is there on every other pass.</summary>
    private sealed class Flicker : IRadiation
    {
        private bool lit;

        public string Name => nameof(Flicker);

        public double[] Times { get; } = [-7.1, -7.0, -6.9];

        public NonThermalFlows Radiate(GasHistory history, MultiLevelKinetics kinetics, NonThermalFlows earlier, CancellationToken cancellation)
        {
            lit = !lit;
            return new NonThermalFlows(Times, [[0, 0, 0], [0, lit ? 1e-14 : 0, 0]]);
        }
    }
}
