using System.Globalization;

namespace Recombination.Cli;

internal sealed class SummaryCommand : ToolCommand
{
    private readonly OutputFlags output;
    private readonly ModelFlags model;
    private readonly CosmologyFlags cosmology;
    private readonly SolverFlags solver;

    public SummaryCommand()
        : base("summary", "Every input with its source, and the derived redshifts, lengths and angles.", "recomb summary --params planck_2018.ini")
    {
        output = new OutputFlags(this, plot: false);
        model = new ModelFlags(this);
        cosmology = new CosmologyFlags(this);
        solver = new SolverFlags(this);
    }

    public override void Run(Invocation run)
    {
        RecombinationModel chosen = model.Read(run);
        SolveOptions options = solver.Read(run);
        Destination destination = output.Open(run);
        (Cosmology inputs, Func<string, string> sourceOf) = cosmology.ReadWithSources(run);
        RecombinationHistory history = chosen.Solve(inputs, options, run.Progress, run.Cancellation);

        var table = new Table("name", "value", "unit", "source");
        foreach (CosmologyParameter parameter in CosmologyParameter.All)
        {
            table.Add(parameter.Name, parameter.Get(inputs), parameter.Unit, sourceOf(parameter.Property));
        }

        string masses = string.Join(' ', inputs.NeutrinoMassesEv.DefaultIfEmpty().Select(mass => mass.ToString("R", CultureInfo.InvariantCulture)));
        table.Add(CosmologyParameter.MassesName, masses, "eV", sourceOf(CosmologyParameter.MassesProperty));
        foreach ((string name, double value, string? unit) in Derived(run, history))
        {
            table.Add(name, value, unit, $"derived ({chosen})");
        }

        destination.Write(table);
    }

    private static IEnumerable<(string Name, double Value, string? Unit)> Derived(Invocation run, RecombinationHistory history)
    {
        DerivedParameters derived;
        try
        {
            derived = history.DerivedParameters();
        }
        catch (ComputationException exception)
        {
            // The inputs are still worth showing, as for a gas that never turns transparent.
            run.Notes.Add(exception.Message);
            run.ExitCode = ExitCode.Failed;
            yield break;
        }

        yield return ("z_star", derived.LastScatteringRedshift, null);
        yield return ("z_drag", derived.DragRedshift, null);
        yield return ("z_rec", derived.VisibilityPeakRedshift, null);
        yield return ("r_star", derived.LastScatteringSoundHorizonMpc, "Mpc");
        yield return ("r_drag", derived.DragSoundHorizonMpc, "Mpc");
        yield return ("r_rec", derived.VisibilityPeakSoundHorizonMpc, "Mpc");
        yield return ("DM_star", derived.LastScatteringDistanceMpc, "Mpc");
        yield return ("100theta_star", 100 * derived.LastScatteringAngle, null);
        yield return ("100theta_s", 100 * derived.VisibilityPeakAngle, null);
        yield return ("x_e_today", history.ElectronFraction(0), null);
        if (history.ReionizationRedshift is double middle)
        {
            yield return ("z_reio", middle, null);
        }
    }
}
