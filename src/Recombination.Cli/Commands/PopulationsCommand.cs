using System.CommandLine;

namespace Recombination.Cli;

internal sealed class PopulationsCommand : ToolCommand
{
    private const int MostCurves = 9;

    private readonly RedshiftFlag redshifts;
    private readonly Option<string> show;
    private readonly Option<string> shells;
    private readonly OutputFlags output;
    private readonly ModelFlags model;
    private readonly CosmologyFlags cosmology;
    private readonly SolverFlags solver;

    public PopulationsCommand()
        : base(
            "populations",
            "The population x_nl of each state of hydrogen, for each nucleus, and its ratios to equilibrium.",
            "recomb populations --z 1300,800,555 --plot populations.png",
            "recomb populations --z 555 --nmax 60 --show inverted",
            "recomb populations --z 1080 --n 83 --show collisions")
    {
        redshifts = new RedshiftFlag(this);
        show = Flag("--show", "WHAT", "One of states (the default), shells, inverted (lines that could mase), collisions (their rate over the radiative one).");
        shells = Flag("--n", "LIST", "Only these shells; for lines, the upper shell. Default: every excited one.");
        output = new OutputFlags(this);
        model = new ModelFlags(this, defaultModel: "recsparse");
        cosmology = new CosmologyFlags(this);
        solver = new SolverFlags(this);
    }

    public override void Run(Invocation run)
    {
        double[] z = redshifts.Read(run);
        RecombinationModel chosen = model.Read(run);
        if (!chosen.HasPopulations)
        {
            throw new UsageException(chosen.MaxShell is null
                ? $"--model: the three-level atom ({chosen}) has no populations. Choose a multi-level one, such as recsparse."
                : $"--nmax: the infinite atom ({chosen}) has no populations. Choose 2 to {ModelFlags.MostShells} shells.");
        }

        PopulationView view = PopulationView.Named(run.Choice(show, PopulationView.Names) ?? PopulationView.Names[0]);
        int highest = chosen.MaxShell!.Value, lowest = Math.Max(view.LowestShell, 2);
        int[] n = run.Integers(shells, view.LowestShell, highest) ?? [.. Enumerable.Range(lowest, highest - lowest + 1)];
        SolveOptions options = solver.Read(run, z.Min());
        Destination destination = output.Open(run);
        if (destination.HasPlot && z.Length > MostCurves)
        {
            throw new UsageException($"--plot draws a curve for each value of --z, and at most {MostCurves}, not {z.Length}.");
        }

        RecombinationHistory history = chosen.Solve(cosmology.Read(run), options, run.Progress, run.Cancellation);

        // The rows are too many to keep. If any redshift is refused the highest is, so it is tried before a row is written.
        var known = new Dictionary<double, PopulationView.Snapshot> { [z.Max()] = view.At(history, z.Max(), n, run.Cancellation) };
        void WriteRows(TextWriter writer)
        {
            Table.WriteRow(writer, ["z", .. view.Columns]);
            foreach (double each in z)
            {
                PopulationView.Snapshot snapshot = known.GetValueOrDefault(each) ?? view.At(history, each, n, run.Cancellation);
                if (destination.HasPlot)
                {
                    known[each] = snapshot;
                }

                foreach (Cell[] row in snapshot.Rows)
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    Table.WriteRow(writer, [each, .. row]);
                }
            }
        }

        destination.Write(WriteRows, () => PopulationView.Draw([.. z.Select(each => (each, known[each]))]));
    }
}
