namespace Recombination.Cli;

internal sealed class HistoryCommand : ToolCommand
{
    private readonly RedshiftFlag redshifts;
    private readonly OutputFlags output;
    private readonly ModelFlags model;
    private readonly CosmologyFlags cosmology;
    private readonly SolverFlags solver;

    public HistoryCommand()
        : base(
            "history",
            "The free-electron fraction x_e and the matter temperature T_m (K) against redshift.",
            "recomb history --out history.csv --plot history.png",
            "recomb history --preset grin-hirata --model recsparse --nmax 250 --z 1600:200:10")
    {
        redshifts = new RedshiftFlag(this, byDefault: "8000:0:10");
        output = new OutputFlags(this);
        model = new ModelFlags(this);
        cosmology = new CosmologyFlags(this);
        solver = new SolverFlags(this);
    }

    public override void Run(Invocation run)
    {
        double[] z = redshifts.Read(run);
        RecombinationModel chosen = model.Read(run);
        SolveOptions options = solver.Read(run, z.Min());
        Destination destination = output.Open(run);
        RecombinationHistory history = chosen.Solve(cosmology.Read(run), options, run.Progress, run.Cancellation);

        var table = new Table("z", "x_e", "T_m");
        foreach (double each in z)
        {
            table.Add(each, history.ElectronFraction(each), history.MatterTemperature(each));
        }

        destination.Write(table, () => HistoryFigure.Draw(history, z));
    }
}
