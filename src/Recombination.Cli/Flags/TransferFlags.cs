using System.CommandLine;
using Recombination.RadiativeTransfer;

namespace Recombination.Cli;

/// <summary>The flags of the precision model's radiative transfer.</summary>
internal sealed class TransferFlags(ToolCommand command)
{
    private static readonly (string Name, TransferEffects Effect)[] Names =
    [
        ("feedback", TransferEffects.LymanFeedback),
        ("stimulated", TransferEffects.StimulatedTwoPhoton),
        ("two-photon", TransferEffects.HigherTwoPhoton),
        ("raman", TransferEffects.RamanScattering),
        ("diffusion", TransferEffects.LymanAlphaDiffusion),
    ];

    private readonly Option<string> effects = command.Flag("--transfer", "LIST", $"The effects that precision includes: {Allowed}. Default all.");
    private readonly Option<string> grid = command.Flag("--transfer-grid", "N", "Make precision's grids in frequency and time N times finer, 1 to 16. Default 1.");

    private static string Allowed => $"all, none, or any of {string.Join(',', Names.Select(each => each.Name))}";

    public RecombinationModel AddTo(RecombinationModel model, Invocation run)
    {
        if (run.Text(effects) is { } list)
        {
            model = Invocation.Blame(effects, () => model.WithTransferEffects(Parse(list)));
        }

        return run.Integer(grid) is int refinement ? Invocation.Blame(grid, () => model.WithTransferGrid(refinement)) : model;
    }

    private TransferEffects Parse(string list)
    {
        TransferEffects Named(string name) => Array.Find(Names, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { Name: not null } found
            ? found.Effect
            : throw UsageException.NotAllowed(effects.Name, list, Allowed);

        return list.Trim().ToUpperInvariant() switch
        {
            "ALL" => TransferEffects.All,
            "NONE" => TransferEffects.None,
            _ => list.Split(',', StringSplitOptions.TrimEntries).Aggregate(TransferEffects.None, (chosen, name) => chosen | Named(name)),
        };
    }
}
