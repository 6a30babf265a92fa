using System.Numerics;
using System.Runtime.CompilerServices;

namespace Recombination.Solver;

/// <summary>
/// A step from the l of one block to l - 1 or l + 1. It turns weights on the node shells at the new l, where the grid may have no
/// states, into weights on the grid's own states. Immutable.
/// </summary>
internal sealed class DipoleStep
{
    private readonly int firstNode;
    private readonly int firstGhost;
    private readonly double[][] ghostWeights;

    // The blocks that the step reaches, each with a weight for its nodes from the lowest up. Weights past the columns are 0.
    private readonly Target[] targets;

    public DipoleStep(ShellGrid grid, int block, bool upward)
    {
        int l = grid.Momenta[block] + (upward ? 1 : -1);
        int lastNode = grid.Shells.Length - 1;
        if (l < 0 || l == grid.MaxShell)
        {
            ghostWeights = [];
            targets = [];
            return;
        }

        // Shells just above n = l must lie between nodes, so going up the block's lowest node is continued one l past its last state.
        int ownBlock = Array.BinarySearch(grid.Momenta, l);
        firstNode = ShellGrid.FirstNode(ownBlock >= 0 ? ownBlock : block);
        int reached = Math.Min(firstNode - 1 - grid.Resolution.Points / 2, lastNode + 1 - grid.Resolution.Points);
        firstGhost = Math.Min(firstNode, Math.Max(grid.FirstSmoothNode, reached));
        var lowest = new Lagrange(grid.ShellCoordinates, firstNode, lastNode, firstNode, grid.Resolution.Points);
        ghostWeights = Array.ConvertAll(grid.ShellCoordinates[firstGhost..firstNode], coordinate => Padded(lowest.Weights(coordinate)));
        targets = FindTargets(grid, block, l);
    }

    /// <summary>The place of a step among a node's line strengths.</summary>
    public static int Slot(int block, bool upward) => 2 * block + (upward ? 1 : 0);

    /// <summary>Widens a block's row of the matrix to hold what <see cref="AddRow"/> writes.</summary>
    public void Reserve(BandShape shape, int block)
    {
        foreach ((int target, int columns, _) in targets)
        {
            shape.Reserve(block, target, shape.Orders[block], columns);
        }
    }

    /// <summary>Adds weights on the nodes at the new l to one row of the matrix. It changes them. A line of zeros must follow.</summary>
    /// <remarks>
    /// Ghosts, the nodes too low to have the new l, are extrapolated from the lowest that do. A centered interpolation then equals
    /// the one-sided one, so the weights of a partner shell need not depend on l.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRow(Span<double> byNode, BlockBand band, int block, int row)
    {
        for (int ghost = firstGhost; ghost < firstNode; ghost++)
        {
            Vectors.AddScaled(byNode[ghost], ghostWeights[ghost - firstGhost], byNode[firstNode..]);
        }

        foreach ((int target, _, double[] weights) in targets)
        {
            Vectors.AddProducts(weights, byNode[ShellGrid.FirstNode(target)..], band[block, target].Row(row));
        }
    }

    // The loops are short, so a scalar remainder would take half their time.
    private static double[] Padded(double[] weights)
    {
        Array.Resize(ref weights, Vectors.RoundUp(weights.Length, Vector<double>.Count));
        return weights;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Target[] FindTargets(ShellGrid grid, int block, int l)
    {
        double[]?[] byBlock = new double[grid.Momenta.Length][];
        (int First, double[] Weights) stencil = default;
        for (int node = grid.Shells.Length - 1; node >= firstNode; node--)
        {
            // The stencil is the same for all nodes that have every block of it.
            if (stencil.Weights is null || stencil.First + stencil.Weights.Length > ShellGrid.Blocks(node))
            {
                stencil = grid.AlongL(node, l, block);
            }

            for (int i = 0; i < stencil.Weights.Length; i++)
            {
                int place = node - ShellGrid.FirstNode(stencil.First + i);
                double[] weights = byBlock[stencil.First + i] ??= new double[place + 1];
                weights[place] = stencil.Weights[i];
            }
        }

        List<Target> found = [];
        for (int target = 0; target < byBlock.Length; target++)
        {
            if (byBlock[target] is { } weights)
            {
                found.Add(new Target(target, weights.Length, Padded(weights)));
            }
        }

        return [.. found];
    }

    private readonly record struct Target(int Block, int Columns, double[] Weights);
}
