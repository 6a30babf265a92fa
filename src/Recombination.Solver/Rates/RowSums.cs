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
            WeighThirtyTwo(weights, ref Unsafe.Add(ref first, column), width, ref Unsafe.Add(ref output, column));
        }

        for (; column + 16 <= (nuint)result.Length; column += 16)
        {
            WeighSixteen(weights, ref Unsafe.Add(ref first, column), width, ref Unsafe.Add(ref output, column));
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
    private static void WeighSixteen(ReadOnlySpan<double> weights, ref double rows, nuint stride, ref double result)
    {
        Vector256<double> first = default;
        Vector256<double> second = default;
        Vector256<double> third = default;
        Vector256<double> fourth = default;
        nuint offset = 0;
        foreach (double value in weights)
        {
            var weight = Vector256.Create(value);
            first = Vector256.MultiplyAddEstimate(weight, Vector256.LoadUnsafe(ref rows, offset), first);
            second = Vector256.MultiplyAddEstimate(weight, Vector256.LoadUnsafe(ref rows, offset + 4), second);
            third = Vector256.MultiplyAddEstimate(weight, Vector256.LoadUnsafe(ref rows, offset + 8), third);
            fourth = Vector256.MultiplyAddEstimate(weight, Vector256.LoadUnsafe(ref rows, offset + 12), fourth);
            offset += stride;
        }

        first.StoreUnsafe(ref result);
        second.StoreUnsafe(ref result, 4);
        third.StoreUnsafe(ref result, 8);
        fourth.StoreUnsafe(ref result, 12);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WeighThirtyTwo(ReadOnlySpan<double> weights, ref double rows, nuint stride, ref double result)
    {
        Vector512<double> first = default;
        Vector512<double> second = default;
        Vector512<double> third = default;
        Vector512<double> fourth = default;
        nuint offset = 0;
        foreach (double value in weights)
        {
            var weight = Vector512.Create(value);
            first = Vector512.MultiplyAddEstimate(weight, Vector512.LoadUnsafe(ref rows, offset), first);
            second = Vector512.MultiplyAddEstimate(weight, Vector512.LoadUnsafe(ref rows, offset + 8), second);
            third = Vector512.MultiplyAddEstimate(weight, Vector512.LoadUnsafe(ref rows, offset + 16), third);
            fourth = Vector512.MultiplyAddEstimate(weight, Vector512.LoadUnsafe(ref rows, offset + 24), fourth);
            offset += stride;
        }

        first.StoreUnsafe(ref result);
        second.StoreUnsafe(ref result, 8);
        third.StoreUnsafe(ref result, 16);
        fourth.StoreUnsafe(ref result, 24);
    }
}
