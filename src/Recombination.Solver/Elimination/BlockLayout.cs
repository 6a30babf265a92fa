using Recombination.Atomic;

namespace Recombination.Solver;

/// <summary>
/// Where each state goes in the front. Within a block of one l, shells run downward from n_max, so the eliminated
/// states come first and the kept ones last. The border lists the sources, then the kept states in the order they are met.
/// </summary>
internal sealed class BlockLayout
{
    private readonly int shells;
    private readonly int[] kept;
    private readonly int[] firstMember;

    /// <param name="atom">The atom, whose interface is kept.</param>
    /// <param name="sources">The continuum at T_r, which is also the sink, and then the continuum at each T_m.</param>
    public BlockLayout(AtomStructure atom, int sources)
    {
        shells = atom.MaxShell;
        Sources = sources;
        kept = new int[shells];
        firstMember = new int[shells];
        foreach (Level level in atom.Interface)
        {
            kept[level.L!.Value]++;
        }

        Members = sources;
        for (int l = shells - 1; l >= 0; l--)
        {
            firstMember[l] = Members;
            Members += kept[l];
        }
    }

    public int Sources { get; }

    /// <summary>The border's final length.</summary>
    public int Members { get; }

    /// <summary>The number of excited states of one l; 0 for l = -1.</summary>
    public int States(int l) => l < 0 ? 0 : shells - Math.Max(l, 1);

    public int Eliminated(int l) => l < 0 ? 0 : States(l) - kept[l];

    /// <summary>The border's length once the kept states of an l and above are in it.</summary>
    public int MembersDownTo(int l) => l < 0 ? Members : firstMember[l] + kept[l];

    public int Member(int l, int row) => firstMember[l] + row - Eliminated(l);

    public int Member(AtomicState state) => Member(state.L, shells - state.N);
}
