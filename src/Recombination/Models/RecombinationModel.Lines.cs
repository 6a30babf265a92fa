namespace Recombination;

public sealed partial record RecombinationModel
{
    private const int AllLines = int.MaxValue;
    private const int PapersHighestLymanShell = 3;

    internal bool HasQuadrupoleLines { get; private init; }

    internal Func<double, double>? EscapeProbability { get; private init; }

    /// <summary>Whether each (n, l) state has a population of its own.</summary>
    internal bool ResolvesL => Kind is ModelKind.RecSparse or ModelKind.Precision;

    private int? HighestLymanShell { get; init; }

    private TransitionSets DisabledTransitions { get; init; } = new([]);

    /// <summary>Lets the p states up to a given shell reach 1s through their Lyman lines.</summary>
    /// <param name="highestShell">From 2, for Lyman alpha alone, to n_max; at most 4 in the infinite atom.</param>
    public RecombinationModel WithLymanLines(int highestShell) =>
        RequiringChoiceOfLymanLines() with { HighestLymanShell = Guard.InRange(highestShell, 2, AtomStructure.HighestShell) };

    /// <summary>Lets every p state of a finite atom reach 1s through its Lyman line.</summary>
    public RecombinationModel WithAllLymanLines() => RequiringChoiceOfLymanLines() with { HighestLymanShell = AllLines };

    /// <summary>Adds the electric quadrupole lines nd to 1s. Their photons are at once absorbed in a Lyman line, so they act as nd to np.</summary>
    public RecombinationModel WithQuadrupoleLines() =>
        Requiring(ResolvesL, "quadrupole lines", "they only move atoms between l states, which it does not resolve") with { HasQuadrupoleLines = true };

    /// <summary>Switches dipole lines between the excited states of <see cref="RecSparse"/> off, in both directions. Calls add up.</summary>
    /// <remarks>
    /// A state that is left with no decay, such as 3d without nd to 2p, is still held in steady state, and empties by absorption alone.
    /// That is unphysical in cold gas, where <see cref="RecombinationHistory.Populations"/> throws.
    /// </remarks>
    public RecombinationModel WithoutTransitions(TransitionSet transitions)
    {
        ArgumentNullException.ThrowIfNull(transitions);
        string reason = ResolvesL ? "its radiation field needs every line of the first four shells" : "it does not resolve l";
        return Requiring(Kind == ModelKind.RecSparse, "switched-off transitions", reason) with { DisabledTransitions = new([.. DisabledTransitions.Sets, transitions]) };
    }

    /// <summary>Replaces the Lyman lines' escape probability, (1 - exp(-tau)) / tau.</summary>
    /// <param name="escapeProbability">From a line's Sobolev optical depth to a probability. It may be called from several threads.</param>
    public RecombinationModel WithEscapeProbability(Func<double, double> escapeProbability)
    {
        ArgumentNullException.ThrowIfNull(escapeProbability);
        Requiring(Kind is not (ModelKind.Recfast or ModelKind.Precision), "an escape probability", "it has its own treatment of the Lyman lines");
        return this with { EscapeProbability = escapeProbability };
    }

    /// <summary>The atom that the choices add up to. Those that depend on each other are checked here, so that their order is free.</summary>
    internal AtomStructure Structure()
    {
        int shells = MaxShell!.Value;
        int lyman = HighestLymanShell is null ? Math.Min(PapersHighestLymanShell, shells) : HighestLymanShell == AllLines ? shells : HighestLymanShell.Value;
        if (Kind == ModelKind.Precision)
        {
            // Its higher lines are on the frequency grid.
            Requiring(shells >= FrequencyGrid.HighestShell, "n_max below 4", "its radiation field holds the lines of the first four shells");
            lyman = 2;
        }

        if (shells == InfiniteShells)
        {
            Requiring(lyman <= AtomStructure.CoreShells, "Lyman lines above n = 4 with n_max = inf", "its tables stop there, so choose a finite n_max");
            Requiring(DisabledTransitions.Sets.Length == 0, "switched-off transitions with n_max = inf", "its tables hold every line, so choose a finite n_max");
        }

        Guard.InRange(lyman, 2, shells, "No Lyman line starts above n_max.", "highestShell");
        foreach (TransitionSet set in DisabledTransitions.Sets)
        {
            Requiring(set.HighestNamedShell <= shells, $"the switched-off transition {set}", "it lies above n_max");
        }

        IEnumerable<Level> levels = [new Level(2, 0), .. Enumerable.Range(2, lyman - 1).Select(n => new Level(n, 1))];
        return new AtomStructure(shells, ResolvesL ? levels : levels.Select(level => level with { L = null }), HasQuadrupoleLines, DisabledTransitions.Sets);
    }

    private RecombinationModel RequiringChoiceOfLymanLines() =>
        Requiring(Kind is ModelKind.RecSparse or ModelKind.LEquilibrium, "a choice of Lyman lines", "its own are part of its definition");

    /// <summary>A set in a fixed order that compares by its contents, so that the order of the calls leaves no trace.</summary>
    private sealed record TransitionSets
    {
        public TransitionSets(IEnumerable<TransitionSet> sets) => Sets = TransitionSet.Ordered(sets);

        public TransitionSet[] Sets { get; }

        public bool Equals(TransitionSets? other) => other is not null && Sets.SequenceEqual(other.Sets);

        public override int GetHashCode() => Sets.Length;
    }
}
