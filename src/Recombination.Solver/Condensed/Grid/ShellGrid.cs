namespace Recombination.Solver;

/// <summary>
/// The states at which a condensed atom is solved. Its nodes are shells; its values of l are 0 and each node's n - 1, so the
/// states of one l, a block, are those of all nodes from some one up. Immutable.
/// </summary>
internal sealed class ShellGrid
{
    private readonly Lagrange[] aroundShell;

    /// <param name="maxShell">The highest shell.</param>
    /// <param name="namedShells">
    /// Up to this shell states may differ from their neighbors in any way, and no interpolation uses them.
    /// </param>
    /// <param name="resolution">The spacing above that.</param>
    public ShellGrid(int maxShell, int namedShells, Resolution resolution)
    {
        Resolution = resolution;
        NamedShells = Math.Min(Math.Max(namedShells, resolution.WholeShells), maxShell);
        Axis = new GradedAxis(NamedShells - 2, maxShell + 2, resolution.TopEdge);
        Shells = [.. Enumerable.Range(2, NamedShells - 2), .. Axis.Nodes(NamedShells, maxShell, resolution.Step)];
        Momenta = [0, .. Shells.Select(n => n - 1)];
        ShellCoordinates = Array.ConvertAll(Shells, n => Axis.Coordinate(n));
        MomentumCoordinates = Array.ConvertAll(Momenta, l => Axis.Coordinate(l + 1));
        ShellWeights = [.. Enumerable.Repeat(1.0, FirstSmoothNode), .. Axis.SumWeights(Shells.AsSpan(FirstSmoothNode))];
        aroundShell = new Lagrange[Shells.Length];
        for (int node = FirstSmoothNode; node < Shells.Length; node++)
        {
            aroundShell[node] = new Lagrange(ShellCoordinates, FirstSmoothNode, Shells.Length - 1, node, resolution.Points);
        }
    }

    public Resolution Resolution { get; }

    public int NamedShells { get; }

    public GradedAxis Axis { get; }

    /// <summary>The n of each node, rising from 2.</summary>
    public int[] Shells { get; }

    /// <summary>The l of each block, rising from 0.</summary>
    public int[] Momenta { get; }

    public double[] ShellCoordinates { get; }

    public double[] MomentumCoordinates { get; }

    /// <summary>The weights on the nodes that give a sum over all shells.</summary>
    public double[] ShellWeights { get; }

    public int MaxShell => Shells[^1];

    /// <summary>The lowest node above the named shells.</summary>
    public int FirstSmoothNode => NamedShells - 1;

    /// <summary>The lowest node that has a state in a block.</summary>
    public static int FirstNode(int block) => Math.Max(block - 1, 0);

    /// <summary>The number of blocks in which a node has a state.</summary>
    public static int Blocks(int node) => node + 2;

    /// <summary>The index of the value nearest to one within the range of a rising array.</summary>
    public static int Nearest(int[] values, int value)
    {
        int index = Array.BinarySearch(values, value);
        if (index >= 0)
        {
            return index;
        }

        int above = ~index;
        return value - values[above - 1] <= values[above] - value ? above - 1 : above;
    }

    /// <summary>The first node of an interpolation around a given one.</summary>
    public int FirstAround(int node) => node < FirstSmoothNode ? node : aroundShell[node].First;

    /// <summary>The weights on consecutive nodes that give a value at any shell.</summary>
    public (int First, double[] Weights) AcrossShells(int shell)
    {
        int node = Nearest(Shells, shell);
        if (Shells[node] == shell)
        {
            return (node, [1]);
        }

        return (aroundShell[node].First, aroundShell[node].Weights(Axis.Coordinate(shell)));
    }

    /// <summary>The weights on a node's consecutive blocks that give its value at any l, from the blocks around a given one.</summary>
    public (int First, double[] Weights) AlongL(int node, int l, int centralBlock)
    {
        int block = Array.BinarySearch(Momenta, 0, Blocks(node), l);
        if (block >= 0)
        {
            return (block, [1]);
        }

        var polynomial = new Lagrange(MomentumCoordinates, FirstSmoothNode + 1, Blocks(node) - 1, centralBlock, Resolution.Points);
        return (polynomial.First, polynomial.Weights(Axis.Coordinate(l + 1)));
    }
}
