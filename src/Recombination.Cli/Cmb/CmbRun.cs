using Recombination.Cmb;

namespace Recombination.Cli;

/// <summary>Takes models to spectra, with the progress and cancellation of one run.</summary>
internal sealed class CmbRun(Invocation run, SolveOptions solving, CmbOptions options)
{
    public CmbSpectra Spectra(RecombinationModel model, Cosmology cosmology) =>
        CmbSpectra.Compute(Solve(model, cosmology), options, run.Progress, run.Cancellation);

    public CmbComparison Compare(RecombinationModel baseline, RecombinationModel changed, Cosmology cosmology) =>
        CmbComparison.Compute(Solve(baseline, cosmology), Solve(changed, cosmology), options, run.Progress, run.Cancellation);

    private RecombinationHistory Solve(RecombinationModel model, Cosmology cosmology) =>
        model.Solve(cosmology, solving with { MinimumRedshift = options.MinimumRedshiftFor(model) }, run.Progress, run.Cancellation);
}
