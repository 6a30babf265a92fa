using System.Numerics;
using System.Runtime.CompilerServices;

namespace Recombination.Solver;

/// <summary>
/// A linear system whose matrix is a band of dense blocks, solved by block LU from the last block to the first. Rows are
/// exchanged within a diagonal block only. One instance serves one thread.
/// </summary>
internal sealed class BlockBand
{
    private readonly DenseBlock?[,] blocks;
    private readonly DenseBlock scratch;
    private readonly BlockInverter inverter;
    private readonly PluggedElimination? plugged;

    /// <param name="shape">With its fill.</param>
    /// <param name="rightSides">The number of right-hand sides.</param>
    /// <param name="kernels">A caller's, or null for ours.</param>
    public BlockBand(BandShape shape, int rightSides, IDenseKernels? kernels)
    {
        int count = shape.Orders.Length;
        blocks = new DenseBlock[count, count];
        Values = Array.ConvertAll(shape.Orders, order => new DenseBlock(order, rightSides));
        for (int row = 0; row < count; row++)
        {
            for (int column = 0; column < count; column++)
            {
                (int rows, int columns) = shape[row, column];
                blocks[row, column] = rows > 0 ? new DenseBlock(rows, columns) : null;
            }
        }

        int largest = shape.Orders.Max();
        scratch = new DenseBlock(largest, Math.Max(largest, rightSides));
        inverter = new BlockInverter(largest);
        plugged = kernels is null ? null : new PluggedElimination(kernels);
    }

    /// <summary>For each row of blocks, the right-hand sides, which <see cref="Solve"/> replaces by the solutions.</summary>
    public DenseBlock[] Values { get; }

    public DenseBlock this[int row, int column] => blocks[row, column]!;

    public void Clear()
    {
        foreach (DenseBlock? block in blocks)
        {
            block?.Clear();
        }

        Array.ForEach(Values, block => block.Clear());
    }

    /// <summary>Sets a row's diagonal entry so that the row has a given sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetRowSum(int blockRow, int row, double sum)
    {
        this[blockRow, blockRow][row, row] = 0;
        Vector<double> others = default;
        for (int column = 0; column < Values.Length; column++)
        {
            if (blocks[blockRow, column] is { } block && row < block.Rows)
            {
                others += Vectors.SumByLane(block.Row(row));
            }
        }

        this[blockRow, blockRow][row, row] = sum - Vector.Sum(others);
    }

    /// <summary>Solves the system, and overwrites the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(CancellationToken cancellation)
    {
        for (int pivot = Values.Length - 1; pivot >= 0; pivot--)
        {
            cancellation.ThrowIfCancellationRequested();
            if (plugged is not null)
            {
                EliminateThrough(plugged, pivot);
                continue;
            }

            DivideRow(pivot);
            for (int row = 0; row < pivot; row++)
            {
                if (blocks[row, pivot] is { } multiplier)
                {
                    SubtractRow(row, multiplier, pivot);
                }
            }
        }

        for (int row = 1; row < Values.Length; row++)
        {
            for (int column = 0; column < row; column++)
            {
                if (blocks[row, column] is { } block)
                {
                    BlockProduct.Subtract(Values[row], block, Values[column]);
                }
            }
        }
    }

    private void EliminateThrough(PluggedElimination elimination, int pivot)
    {
        int[] rows = [.. Enumerable.Range(0, pivot).Where(row => blocks[row, pivot] is not null)];
        int[] columns = [.. Enumerable.Range(0, pivot).Where(column => blocks[pivot, column] is not null)];
        elimination.Eliminate(
            this[pivot, pivot],
            [.. columns.Select(column => this[pivot, column]), Values[pivot]],
            [.. rows.Select(row => this[row, pivot])],
            (row, column) => column < columns.Length ? this[rows[row], columns[column]] : Values[rows[row]]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DivideRow(int pivot)
    {
        // The product subtracts, so it is given the inverse of the negated block.
        DenseBlock inverse = this[pivot, pivot];
        for (int row = 0; row < inverse.Rows; row++)
        {
            Vectors.AddScaled(-2, inverse.Row(row), inverse.Row(row));
        }

        inverter.Invert(inverse);
        Multiply(inverse, Values[pivot]);
        for (int column = 0; column < pivot; column++)
        {
            if (blocks[pivot, column] is { } block)
            {
                Multiply(inverse, block);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(DenseBlock negatedInverse, DenseBlock block)
    {
        scratch.Clear(block.Rows);
        BlockProduct.Subtract(scratch, negatedInverse, block);
        for (int row = 0; row < block.Rows; row++)
        {
            Span<double> target = block.Row(row);
            Vectors.CopyFlushed(scratch.Row(row)[..target.Length], target);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractRow(int row, DenseBlock multiplier, int pivot)
    {
        BlockProduct.Subtract(Values[row], multiplier, Values[pivot]);
        for (int column = 0; column < pivot; column++)
        {
            if (blocks[pivot, column] is { } block)
            {
                BlockProduct.Subtract(this[row, column], multiplier, block);
            }
        }
    }
}
