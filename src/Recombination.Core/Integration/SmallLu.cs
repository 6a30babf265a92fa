using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Recombination.Core;

/// <summary>LU with row pivoting, in place, for the integrator's systems of a few rows, where Math.NET's set-up costs more than the work.</summary>
internal static class SmallLu
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(Span<double> matrix, Span<int> pivots)
    {
        int size = pivots.Length;
        ref double first = ref MemoryMarshal.GetReference(matrix[..(size * size)]);
        for (int k = 0; k < size; k++)
        {
            int best = k;
            for (int i = k + 1; i < size; i++)
            {
                best = Math.Abs(Unsafe.Add(ref first, i * size + k)) > Math.Abs(Unsafe.Add(ref first, best * size + k)) ? i : best;
            }

            pivots[k] = best;
            ref double pivotRow = ref Unsafe.Add(ref first, k * size);
            for (int j = k; best != k && j < size; j++)
            {
                ref double other = ref Unsafe.Add(ref first, best * size + j);
                (other, Unsafe.Add(ref pivotRow, j)) = (Unsafe.Add(ref pivotRow, j), other);
            }

            double inverse = Unsafe.Add(ref pivotRow, k) = 1 / Unsafe.Add(ref pivotRow, k);
            for (int i = k + 1; i < size; i++)
            {
                ref double row = ref Unsafe.Add(ref first, i * size);
                double factor = Unsafe.Add(ref row, k) *= inverse;
                for (nint j = k + 1; factor != 0 && j < size; j++)
                {
                    Unsafe.Add(ref row, j) -= factor * Unsafe.Add(ref pivotRow, j);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(ReadOnlySpan<double> matrix, ReadOnlySpan<int> pivots, Span<double> vector)
    {
        int size = pivots.Length;
        ref double first = ref MemoryMarshal.GetReference(matrix[..(size * size)]);
        vector = vector[..size];
        for (int k = 0; k < size; k++)
        {
            double value = vector[pivots[k]];
            vector[pivots[k]] = vector[k];
            vector[k] = value;
            for (int i = k + 1; i < vector.Length; i++)
            {
                vector[i] -= Unsafe.Add(ref first, i * size + k) * value;
            }
        }

        for (int k = size - 1; k >= 0; k--)
        {
            double value = vector[k] *= Unsafe.Add(ref first, k * size + k);
            for (int i = 0; i < k; i++)
            {
                vector[i] -= Unsafe.Add(ref first, i * size + k) * value;
            }
        }
    }
}
