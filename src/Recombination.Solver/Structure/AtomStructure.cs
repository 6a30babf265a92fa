using Recombination.Atomic;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>Everything about a model of hydrogen that shapes its effective rates. Immutable.</summary>
internal sealed class AtomStructure
{
    public const int InfiniteShells = int.MaxValue;
    public const int HighestShell = DipoleLadder.HighestShell;

    /// <summary>
    /// The elimination keeps every state up to this shell. Their exponentially small rates are then known as logarithms,
    /// and one table serves any choice among them.
    /// </summary>
    public const int CoreShells = 4;

    public AtomStructure(int maxShell, IEnumerable<Level> interfaceLevels, bool quadrupoleLines = false, IEnumerable<TransitionSet>? disabled = null)
    {
        MaxShell = maxShell;
        Interface = Ordered(interfaceLevels);
        QuadrupoleLines = quadrupoleLines;
        Disabled = TransitionSet.Ordered(disabled ?? []);
        Key = FormattableString.Invariant(
            $"n_max={maxShell};interface={string.Join(' ', Interface.Select(level => $"{level.Shell},{level.L}"))};quadrupole={quadrupoleLines};off={string.Join(' ', Disabled)}");
    }

    public int MaxShell { get; }

    public bool IsInfinite => MaxShell == InfiniteShells;

    /// <summary>The levels that reach 1s, from the lowest shell up.</summary>
    public Level[] Interface { get; }

    /// <summary>Whether each (n, l) state is a level. If not, each whole shell is one.</summary>
    public bool ResolvesL => Interface[0].L is not null;

    public bool QuadrupoleLines { get; }

    public TransitionSet[] Disabled { get; }

    /// <summary>Equal for two structures exactly when they have the same rates.</summary>
    public string Key { get; }

    public static int CheckShells(int maxShell) =>
        maxShell == InfiniteShells ? maxShell : Guard.InRange(maxShell, 2, HighestShell, "For more, ask for the infinite atom.");

    public AtomStructure WithShells(int maxShell) => new(maxShell, Interface, QuadrupoleLines, Disabled);

    /// <summary>The same atom with the core shells in its interface, and with no gap under an interface state of the same l.</summary>
    public AtomStructure WithCore()
    {
        int core = Math.Min(CoreShells, MaxShell);
        IEnumerable<Level> tops = Interface.Concat(Enumerable.Range(0, core).Select(l => new Level(core, l)));
        IEnumerable<Level> closed = tops.GroupBy(level => level.L!.Value)
            .SelectMany(states => Enumerable.Range(2, states.Max(level => level.Shell) - 1).Where(n => n > states.Key).Select(n => new Level(n, states.Key)));
        return new(MaxShell, closed, QuadrupoleLines, Disabled);
    }

    public bool IsDisabled(AtomicState first, AtomicState second)
    {
        foreach (TransitionSet set in Disabled)
        {
            if (set.Contains(first, second))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The rate from (n, l) to (n, l - 1), in 1/s. A quadrupole decay nd to 1s is at once undone by a Lyman absorption,
    /// so it acts as nd to np (Grin and Hirata 2010, section IV).
    /// </summary>
    public double SameShellRate(int shell, int l) => QuadrupoleLines && l == 2 ? HydrogenicAtom.Hydrogen.QuadrupoleRateToGround(shell) : 0;

    private static Level[] Ordered(IEnumerable<Level> levels) => [.. levels.Distinct().OrderBy(level => level.Shell).ThenBy(level => level.L)];
}
