namespace Recombination;

public sealed partial record RecombinationModel
{
    private const int FinestTransferGrid = 16;

    /// <summary>
    /// The most accurate model, for comparison with data: the infinite l-resolved hydrogen atom, helium, and hydrogen's
    /// radiation field on a frequency grid with every one of the <see cref="TransferEffects"/>.
    /// </summary>
    /// <remarks>The standard grids err by about 3e-5 of x_e, whatever the tolerance; see <see cref="WithTransferGrid"/>.</remarks>
    public static RecombinationModel Precision { get; } = new(ModelKind.Precision) { MaxShell = InfiniteShells, HasHelium = true };

    /// <summary>Whether the history depends on the photons that it gave off earlier.</summary>
    internal bool HasRadiation => Kind == ModelKind.Precision || HasLymanFeedback;

    internal TransferEffects ActiveTransferEffects => ChosenTransferEffects | (HasLymanFeedback ? TransferEffects.LymanFeedback : TransferEffects.None);

    internal int TransferGridRefinement { get; private init; } = 1;

    private bool HasLymanFeedback { get; init; }

    private TransferEffects ChosenTransferEffects { get; init; } = TransferEffects.All;

    /// <summary>Lets the photons that escape from each Lyman line redshift into the next lower one, where they excite atoms again.</summary>
    /// <remarks><see cref="Solve"/> repeats the history until it meets the tolerance, and throws <see cref="ConvergenceException"/> if it cannot.</remarks>
    /// <exception cref="NotSupportedException">The model is a three-level atom.</exception>
    public RecombinationModel WithLymanFeedback() =>
        Requiring(MaxShell is not null, "Lyman feedback", "it has only Lyman alpha") with { HasLymanFeedback = true };

    /// <summary>Chooses the effects of radiative transfer in <see cref="Precision"/>, which has them all by default.</summary>
    /// <param name="effects">Those to include, in place of any earlier choice. <see cref="WithLymanFeedback"/> adds feedback to them.</param>
    /// <exception cref="NotSupportedException">The model is another one.</exception>
    public RecombinationModel WithTransferEffects(TransferEffects effects) =>
        RequiringFrequencyGrid("transfer effects") with
        {
            ChosenTransferEffects = (TransferEffects)Guard.InRange((int)effects, 0, (int)TransferEffects.All, name: nameof(effects)),
        };

    /// <summary>Refines the grids in frequency and in time of <see cref="Precision"/>, to check its convergence.</summary>
    /// <param name="refinement">How many times finer than the standard grids, from 1 to 16. The error falls as its square.</param>
    /// <exception cref="NotSupportedException">The model is another one.</exception>
    public RecombinationModel WithTransferGrid(int refinement) =>
        RequiringFrequencyGrid("a transfer grid") with { TransferGridRefinement = Guard.InRange(refinement, 1, FinestTransferGrid) };

    private RecombinationModel RequiringFrequencyGrid(string part) =>
        Requiring(Kind == ModelKind.Precision, part, "only the precision model follows the radiation on a frequency grid");

    private IEnumerable<string?> TransferParts() =>
    [
        HasLymanFeedback ? "Lyman feedback" : null,
        ChosenTransferEffects == TransferEffects.All ? null : $"transfer effects {ChosenTransferEffects.ToString().Replace(", ", " + ", StringComparison.Ordinal)}",
        TransferGridRefinement == 1 ? null : FormattableString.Invariant($"transfer grids {TransferGridRefinement} times finer"),
    ];
}
