using MathNet.Numerics.Providers.LinearAlgebra;

namespace Recombination.Solver;

/// <summary>Dense kernels on a Math.NET linear-algebra provider, which is the way to a native library such as MKL.</summary>
/// <remarks>
/// The provider has no triangular solve or symmetric update, so this does about twice the arithmetic of the built-in
/// kernels. On the managed provider it is some twenty times slower than they are.
/// </remarks>
/// <param name="provider">The provider, such as <see cref="LinearAlgebraControl.Provider"/>.</param>
public sealed class MathNetKernels(ILinearAlgebraProvider provider) : IDenseKernels
{
    private readonly ILinearAlgebraProvider provider = provider ?? throw new ArgumentNullException(nameof(provider));

    /// <summary>Kernels on Intel MKL. Math.NET's process-wide provider is left as it was.</summary>
    /// <exception cref="NotSupportedException">The package MathNet.Numerics.Providers.MKL or its native library is missing.</exception>
    public static MathNetKernels Mkl()
    {
        ILinearAlgebraProvider previous = LinearAlgebraControl.Provider;
        if (!LinearAlgebraControl.TryUseNativeMKL())
        {
            throw new NotSupportedException(
                "MKL could not be loaded. Add the package MathNet.Numerics.Providers.MKL and the native MathNet.Numerics.MKL package for this platform.");
        }

        var kernels = new MathNetKernels(LinearAlgebraControl.Provider);
        LinearAlgebraControl.Provider = previous;
        return kernels;
    }

    /// <inheritdoc/>
    public void EliminateSymmetric(Span<double> matrix, int stride, int order, int pivots)
    {
        for (int column = 1; column < order; column++)
        {
            for (int row = 0; row < column; row++)
            {
                matrix[row + column * stride] = matrix[column + row * stride];
            }
        }

        double[] head = Block(matrix, stride, 0..pivots, 0..pivots), solved = Block(matrix, stride, 0..pivots, pivots..order);
        provider.CholeskyFactor(head, pivots);
        provider.CholeskySolveFactored(head, pivots, solved, order - pivots);
        SubtractFromTail(matrix, stride, order, pivots, solved);
    }

    /// <inheritdoc/>
    public void EliminateGeneral(Span<double> matrix, int stride, int order, int pivots)
    {
        double[] head = Block(matrix, stride, 0..pivots, 0..pivots), solved = Block(matrix, stride, 0..pivots, pivots..order);
        int[] swaps = new int[pivots];
        provider.LUFactor(head, pivots, swaps);
        provider.LUSolveFactored(order - pivots, head, pivots, swaps, solved);
        SubtractFromTail(matrix, stride, order, pivots, solved);
    }

    private static double[] Block(ReadOnlySpan<double> matrix, int stride, Range rows, Range columns)
    {
        int height = rows.End.Value - rows.Start.Value, width = columns.End.Value - columns.Start.Value;
        double[] block = new double[height * width];
        for (int column = 0; column < width; column++)
        {
            matrix[((columns.Start.Value + column) * stride)..][rows].CopyTo(block.AsSpan(column * height));
        }

        return block;
    }

    private void SubtractFromTail(Span<double> matrix, int stride, int order, int pivots, double[] solved)
    {
        int size = order - pivots;
        double[] product = new double[size * size];
        provider.MatrixMultiply(Block(matrix, stride, pivots..order, 0..pivots), size, pivots, solved, pivots, size, product);
        for (int column = 0; column < size; column++)
        {
            for (int row = 0; row < size; row++)
            {
                matrix[pivots + row + (pivots + column) * stride] -= product[row + column * size];
            }
        }
    }
}
