using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Recombination.Solver;

/// <summary>Sums a table's series over one of its variables.</summary>
internal static class RowSums
{
    /// <summary>result = the sum of weights[i] times row i. Rows start a stride apart; the result's length is a multiple of 4.</summary>
    public static void Weigh(ReadOnlySpan<double> weights, ReadOnlySpan<double> rows, int stride, Span<double> result)
    {
        ref double first = ref MemoryMarshal.GetReference(rows[..((weights.Length - 1) * stride + result.Length)]);
        ref double output = ref MemoryMarshal.GetReference(result);
        nuint width = (nuint)stride;
        nuint column = 0;
        for (; Vector512.IsHardwareAccelerated && column + 32 <= (nuint)result.Length; column += 32)
        {
            WeighFourVectors<Lanes512>(weights, ref Unsafe.Add(ref first, column), width, ref Unsafe.Add(ref output, column));
        }

        for (; column + 16 <= (nuint)result.Length; column += 16)
        {
            WeighFourVectors<Lanes256>(weights, ref Unsafe.Add(ref first, column), width, ref Unsafe.Add(ref output, column));
        }

        for (; column < (nuint)result.Length; column += 4)
        {
            Vector256<double> even = default;
            Vector256<double> odd = default;
            nuint offset = column;
            int i = 0;
            for (; i + 1 < weights.Length; i += 2, offset += 2 * width)
            {
                even = Vector256.MultiplyAddEstimate(Vector256.Create(weights[i]), Vector256.LoadUnsafe(ref first, offset), even);
                odd = Vector256.MultiplyAddEstimate(Vector256.Create(weights[i + 1]), Vector256.LoadUnsafe(ref first, offset + width), odd);
            }

            (i < weights.Length ? even + odd + weights[i] * Vector256.LoadUnsafe(ref first, offset) : even + odd)
                .StoreUnsafe(ref output, column);
        }
    }

    // Four sums share each weight, and none waits for another.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void WeighFourVectors<T>(ReadOnlySpan<double> weights, ref double rows, nuint stride, ref double result)
        where T : struct, ILanes<T>
    {
        fixed (double* start = &rows, output = &result)
        {
            T first = default;
            T second = default;
            T third = default;
            T fourth = default;
            double* row = start;
            foreach (double value in weights)
            {
                T weight = T.Broadcast(value);
                first = T.MultiplyAdd(weight, T.Load(row), first);
                second = T.MultiplyAdd(weight, T.Load(row + T.Count), second);
                third = T.MultiplyAdd(weight, T.Load(row + 2 * T.Count), third);
                fourth = T.MultiplyAdd(weight, T.Load(row + 3 * T.Count), fourth);
                row += stride;
            }

            T.Store(first, output);
            T.Store(second, output + T.Count);
            T.Store(third, output + 2 * T.Count);
            T.Store(fourth, output + 3 * T.Count);
        }
    }
}
