using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Recombination.Solver;

/// <summary>Vectorized loops over spans. The first span sets the length.</summary>
internal static class Vectors
{
    /// <summary>A product of two smaller numbers could be denormal, and so slow.</summary>
    public const double Negligible = 1e-150;

    public static int RoundUp(int count, int multiple) => (count + multiple - 1) / multiple * multiple;

    /// <summary>target += scale * source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double scale, ReadOnlySpan<double> source, Span<double> target)
    {
        ref double from = ref MemoryMarshal.GetReference(source);
        ref double to = ref MemoryMarshal.GetReference(target[..source.Length]);
        var scales = new Vector<double>(scale);
        int i = 0;
        for (; i <= source.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> old = Vector.LoadUnsafe(ref to, (nuint)i);
            Vector.MultiplyAddEstimate(scales, Vector.LoadUnsafe(ref from, (nuint)i), old).StoreUnsafe(ref to, (nuint)i);
        }

        for (; i < source.Length; i++)
        {
            target[i] += scale * source[i];
        }
    }

    /// <summary>target += left * right, element by element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProducts(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> target)
    {
        ref double first = ref MemoryMarshal.GetReference(left);
        ref double second = ref MemoryMarshal.GetReference(right[..left.Length]);
        ref double to = ref MemoryMarshal.GetReference(target[..left.Length]);
        int i = 0;
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> old = Vector.LoadUnsafe(ref to, (nuint)i);
            Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref first, (nuint)i), Vector.LoadUnsafe(ref second, (nuint)i), old)
                .StoreUnsafe(ref to, (nuint)i);
        }

        for (; i < left.Length; i++)
        {
            target[i] += left[i] * right[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector<double> sums = default;
        int i = 0;
        for (; i + Vector<double>.Count <= left.Length; i += Vector<double>.Count)
        {
            sums += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(sums);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>The sum of whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> SumByLane(ReadOnlySpan<double> values)
    {
        Vector<double> sums = default;
        foreach (Vector<double> vector in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            sums += vector;
        }

        return sums;
    }

    /// <summary>Copies whole vectors, writing 0 for anything <see cref="Negligible"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyFlushed(ReadOnlySpan<double> source, Span<double> target)
    {
        var floor = new Vector<double>(Negligible);
        for (int i = 0; i < source.Length; i += Vector<double>.Count)
        {
            var value = new Vector<double>(source[i..]);
            Vector.AndNot(value, Vector.LessThan<double>(Vector.Abs(value), floor)).CopyTo(target[i..]);
        }
    }
}
