using Recombination.RadiativeTransfer;
using Recombination.Solver;

namespace Recombination.Native;

/// <summary>The options that choose the physics, named as the tool's flags.</summary>
internal static class ModelOptions
{
    private static readonly (string, Func<RecombinationModel>)[] Models =
    [
        ("peebles", () => RecombinationModel.Peebles),
        ("recfast", () => RecombinationModel.Recfast),
        ("l-equilibrium", () => RecombinationModel.LEquilibrium()),
        ("recsparse", () => RecombinationModel.RecSparse()),
        ("precision", () => RecombinationModel.Precision),
    ];

    private static readonly (string, TransferEffects)[] Effects =
    [
        ("all", TransferEffects.Complete),
        ("none", TransferEffects.None),
        .. TransferNames.Effects,
    ];

    private static readonly Setting<RecombinationModel>[] Settings =
    [
        new("model", (_, option) => option.Choose(Models)()),
        new("nmax", (model, option) => model.WithMaxShell(Shell(option))),
        new("lyman", (model, option) => option.Is("all") ? model.WithAllLymanLines() : model.WithLymanLines(option.Integer())),
        Switch("feedback", model => model.WithLymanFeedback()),
        Switch("quadrupole", model => model.WithQuadrupoleLines()),
        Switch("helium", model => model.WithHelium()),
        Switch("reionization", model => model.WithReionization()),
        new("without", (model, option) => Lines(option).Aggregate(model, (sum, lines) => sum.WithoutTransitions(lines))),
        new("transfer", (model, option) => model.WithTransferEffects(Transfer(option))),
        new("transfer_grid", (model, option) => model.WithTransferGrid(option.Integer())),
        new("two_photon_rate", (model, option) => model.WithTwoPhotonRate(option.Number())),
        new("helium_model", (model, option) => model.With(option.Choose(HeliumNames.Models))),
        Helium("helium_thomson", (helium, option) => helium with { Thomson = option.Choose(HeliumNames.Thomson) }),
        Helium("helium_effects", (helium, option) => helium with { Effects = HeliumEffectsOf(option) }),
        Helium("helium_lines", (helium, option) => helium with { HighestLine = option.Integer() }),
        Helium("helium_2s_rate", (helium, option) => helium with { TwoPhotonRate = option.Number() }),
        Helium("helium_grid", (helium, option) => helium with { Refinement = option.Integer() }),
    ];

    private static readonly Setting<CollisionOptions>[] CollisionSettings =
    [
        Scale("l_changing_scale", (scales, value) => scales with { LChanging = value }),
        Scale("n_changing_scale", (scales, value) => scales with { NChanging = value }),
        Scale("ionization_scale", (scales, value) => scales with { Ionization = value }),
        new("collision_nmax", (collisions, option) => collisions with { ShellsForInfiniteAtom = option.Integer() }),
    ];

    public static IEnumerable<string> Names =>
        [.. Settings.Select(each => each.Name), "collisions", "no_collisions", .. CollisionSettings.Select(each => each.Name)];

    public static RecombinationModel Read(OptionList options) =>
        AddCollisions(options.Apply(RecombinationModel.Precision, Settings), options);

    private static RecombinationModel AddCollisions(RecombinationModel model, OptionList options)
    {
        if (options.IsOn("collisions") && options.IsOn("no_collisions"))
        {
            throw new InputException("collisions and no_collisions exclude each other.");
        }

        bool byDefault = options["collisions"] is null && !options.IsOn("no_collisions") && model.Find<Collisions>() is not null;
        if (!options.IsOn("collisions") && !byDefault)
        {
            if (CollisionSettings.FirstOrDefault(each => options[each.Name] is not null) is { } stray)
            {
                throw new InputException($"{stray.Name} has no effect without collisions.");
            }

            return model.WithoutCollisions();
        }

        if (options["collision_nmax"] is not null && model.MaxShell != RecombinationModel.InfiniteShells)
        {
            throw new InputException("collision_nmax needs nmax = inf: a finite atom has its own collisions.");
        }

        CollisionOptions collisions = options.Apply(new CollisionOptions(), CollisionSettings);
        if (byDefault && collisions == model.Find<Collisions>()!.Options)
        {
            return model;
        }

        return byDefault
            ? model.WithCollisions(collisions)
            : options.Apply(model, [Switch("collisions", before => before.WithCollisions(collisions))]);
    }

    /// <summary>A switch only adds, so false must not pass for having removed what the model has anyway.</summary>
    private static Setting<RecombinationModel> Switch(string name, Func<RecombinationModel, RecombinationModel> add) =>
        new(name, (model, option) =>
        {
            if (option.IsOn())
            {
                return add(model);
            }

            if (AlreadyHas(model, add))
            {
                throw new InputException($"{name} = false cannot remove that from this model ({model}).");
            }

            return model;
        });

    private static bool AlreadyHas(RecombinationModel model, Func<RecombinationModel, RecombinationModel> add)
    {
        try
        {
            return add(model) == model;
        }
        catch (NotSupportedException)
        {
            return false;
        }
    }

    private static Setting<CollisionOptions> Scale(string name, Func<CollisionScales, double, CollisionScales> with) =>
        new(name, (collisions, option) => collisions with { Scales = with(collisions.Scales, option.Number()) });

    private static Setting<RecombinationModel> Helium(string name, Func<HeliumTransferOptions, Option, HeliumTransferOptions> with) =>
        new(name, (model, option) => HeliumNames.Change(model, helium => with(helium, option)));

    private static HeliumEffects HeliumEffectsOf(Option option) =>
        option.Items().Aggregate(HeliumEffects.None, (chosen, name) => chosen | (option with { Text = name }).Choose(HeliumNames.Effects));

    private static int Shell(Option option) =>
        option.Is("inf") ? RecombinationModel.InfiniteShells : option.Integer("a whole number, or inf");

    private static TransitionSet[] Lines(Option option) =>
        TransitionText.Parse(option.Text) ?? throw option.NotAllowed(TransitionText.Syntax);

    private static TransferEffects Transfer(Option option) =>
        option.Items().Aggregate(TransferEffects.None, (chosen, name) => chosen | (option with { Text = name }).Choose(Effects));
}
