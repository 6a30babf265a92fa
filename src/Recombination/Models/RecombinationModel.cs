namespace Recombination;

/// <summary>
/// A choice of physics, which <see cref="Solve"/> turns into a history for any cosmology. Immutable and thread-safe: each
/// <c>With</c> method returns a new model, and their order does not matter. Two models are equal when they hold the same choices.
/// </summary>
public sealed partial record RecombinationModel
{
    private RecombinationModel(ModelKind kind) => Kind = kind;

    /// <summary>As a highest shell, the limit of an atom with infinitely many.</summary>
    public static int InfiniteShells => AtomStructure.InfiniteShells;

    /// <summary>The highest shell n_max, which may be <see cref="InfiniteShells"/>; null for the three-level atoms.</summary>
    public int? MaxShell { get; private init; }

    internal ModelKind Kind { get; }

    /// <summary>The name that <c>recomb --model</c> takes.</summary>
    internal string Name => Kind == ModelKind.LEquilibrium ? "l-equilibrium" : Kind.ToString().ToLowerInvariant();

    /// <summary>
    /// The atom of Grin and Hirata 2010: every (n, l) state in steady state in the blackbody, with 2s, 2p and 3p reaching 1s.
    /// Helium stays neutral.
    /// </summary>
    /// <param name="maxShell">The highest shell: 2 to 2000, or <see cref="InfiniteShells"/>.</param>
    public static RecombinationModel RecSparse(int maxShell = 250) => new(ModelKind.RecSparse) { MaxShell = AtomStructure.CheckShells(maxShell) };

    /// <summary>The same model with another highest shell.</summary>
    /// <param name="maxShell">2 to 2000, or <see cref="InfiniteShells"/>.</param>
    /// <exception cref="NotSupportedException">The model is a three-level atom, or is in l-equilibrium and has no infinite form.</exception>
    public RecombinationModel WithMaxShell(int maxShell)
    {
        Requiring(MaxShell is not null, "a highest shell", "it is a three-level atom");
        Requiring(ResolvesL || maxShell != InfiniteShells, "n_max = inf", "only the l-resolved atom has been taken to that limit");
        return this with { MaxShell = AtomStructure.CheckShells(maxShell) };
    }

    /// <summary>Computes the history of one cosmology.</summary>
    /// <param name="cosmology">The universe to recombine.</param>
    /// <param name="options">How to compute it; null for the defaults.</param>
    /// <param name="progress">Told of each stage's progress, on any thread but never on two at once.</param>
    /// <param name="cancellationToken">Stops the work within a second.</param>
    /// <exception cref="ArgumentException">The cosmology's parameters contradict each other.</exception>
    /// <exception cref="NotSupportedException">The model's parts do not go together, or not with this solver.</exception>
    /// <exception cref="ComputationException">The tolerance could not be held, or a caller's function failed.</exception>
    public RecombinationHistory Solve(
        Cosmology cosmology, SolveOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(cosmology);
        cancellationToken.ThrowIfCancellationRequested();
        options = HasReionization && options is not null ? options with { MinimumRedshift = 0 } : options;
        HistorySolver SolverWith(PiecewiseSeries? correction) =>
            new(this, cosmology, options ?? new SolveOptions(), progress, cancellationToken) { CorrectionForCollisions = correction };
        return Collisions is null ? SolverWith(null).Solve() : new CollisionIteration(SolverWith).Solve();
    }

    /// <summary>The model and its parts, in a few words.</summary>
    public override string ToString() => string.Join(", ", Parts().OfType<string>());

    private IEnumerable<string?> Parts() =>
    [
        Name,
        MaxShell is null ? null : MaxShell == InfiniteShells ? "n_max = inf" : FormattableString.Invariant($"n_max = {MaxShell}"),
        HighestLymanShell is null ? null : HighestLymanShell == AllLines ? "all Lyman lines" : FormattableString.Invariant($"Lyman lines to n = {HighestLymanShell}"),
        .. TransferParts(),
        HasQuadrupoleLines ? "quadrupole lines" : null,
        CollisionsPart,
        DisabledTransitions.Sets.Length == 0 ? null : $"without {string.Join(' ', DisabledTransitions.Sets)}",
        EscapeProbability is null ? null : "custom escape probability",
        HasHelium ? "helium" : null,
        DescribeReionization(),
        Injection is null ? null : "custom energy injection",
    ];

    /// <summary>Throws what <see cref="Solve"/> would for every cosmology, so that a batch fails before its work.</summary>
    private void CheckSolvable(SolveOptions? options)
    {
        if (MaxShell is not null)
        {
            RateSources.Check(Structure(), options?.Solver ?? AtomSolver.Effective);
        }
    }

    private RecombinationModel Requiring(bool holds, string part, string reason) =>
        holds ? this : throw new NotSupportedException($"The {Name} model cannot take {part}: {reason}.");
}
