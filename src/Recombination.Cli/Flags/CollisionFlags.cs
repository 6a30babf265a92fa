using System.CommandLine;
using Recombination.Solver;

namespace Recombination.Cli;

/// <summary>--collisions, and the flags that qualify it.</summary>
internal sealed class CollisionFlags(ToolCommand command)
{
    private readonly Option<bool> collisions = command.Switch("--collisions", "Add collisions among the excited states. Their effect on x_e is found to about 1e-7 at best.");
    private readonly Option<string> lChanging = command.Flag("--l-changing-scale", "X", "Multiply the rates of l-changing collisions, 0 to 1e30. Default 1.");
    private readonly Option<string> nChanging = command.Flag("--n-changing-scale", "X", "Multiply the rates of n-changing collisions, 0 to 1000. Default 1.");
    private readonly Option<string> ionization = command.Flag("--ionization-scale", "X", "Multiply collisional ionization and three-body recombination, 0 to 1000. Default 1.");
    private readonly Option<string> shells = command.Flag("--collision-nmax", "N", "With --nmax inf, as in precision: the n_max at which collisions are taken, 4 to 2000. Default 300.");

    public RecombinationModel AddTo(RecombinationModel model, Invocation run)
    {
        if (!run.Has(collisions))
        {
            return Array.Find([lChanging, nChanging, ionization, shells], flag => run.Text(flag) is not null) is { } stray
                ? throw new UsageException($"{stray.Name} has no effect without --collisions.")
                : model;
        }

        CollisionScales scales = run.Apply(lChanging, new CollisionScales(), (before, value) => before with { LChanging = value });
        scales = run.Apply(nChanging, scales, (before, value) => before with { NChanging = value });
        var options = new CollisionOptions { Scales = run.Apply(ionization, scales, (before, value) => before with { Ionization = value }) };
        if (run.Integer(shells, AtomStructure.CoreShells, AtomStructure.HighestShell) is int highest)
        {
            options = model.MaxShell == RecombinationModel.InfiniteShells ? options with { ShellsForInfiniteAtom = highest }
                : throw new UsageException("--collision-nmax needs --nmax inf: a finite atom has its own collisions.");
        }

        return Invocation.Blame(collisions, () => model.WithCollisions(options));
    }
}
