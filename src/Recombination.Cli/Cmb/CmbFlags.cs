using System.CommandLine;
using Recombination.Cmb;

namespace Recombination.Cli;

/// <summary>--lmax and the solver's flags, which together say how histories become spectra.</summary>
internal sealed class CmbFlags(ToolCommand command)
{
    private readonly Option<string> maxMultipole = command.Flag("--lmax", "N", "The highest multipole, 2 to 6000. Default 3000.");
    private readonly SolverFlags solver = new(command);

    public CmbRun Read(Invocation run, bool splice)
    {
        SolveOptions solving = solver.Read(run);
        var options = new CmbOptions { SpliceHydrogenOnlyHistories = splice, Threads = solving.Threads };
        return new CmbRun(run, solving, options with { MaxMultipole = run.Integer(maxMultipole, 2, 6000) ?? options.MaxMultipole });
    }
}
