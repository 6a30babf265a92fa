using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Recombination.Solver;

/// <summary>A small matrix stored by rows, padded with zeros to whole tiles of <see cref="BlockProduct"/>.</summary>
internal sealed class DenseBlock
{
    /// <summary>The doubles in a cache line, and in the widest vector.</summary>
    public const int Line = 8;

    private readonly double[] storage;
    private readonly int origin;

    public unsafe DenseBlock(int rows, int columns)
    {
        Rows = rows;
        Columns = columns;

        // An odd number of lines keeps the rows from falling on the same cache sets.
        Stride = Vectors.RoundUp(columns, Line) | Line;
        storage = GC.AllocateArray<double>(Vectors.RoundUp(rows, BlockProduct.TileRows) * Stride + Line, pinned: true);
        nint address = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(storage));
        origin = (int)(-address / sizeof(double) & (Line - 1));
    }

    public int Rows { get; }

    public int Columns { get; }

    public int Stride { get; }

    /// <summary>Each starts a <see cref="Stride"/> after the last.</summary>
    public ReadOnlySpan<double> AllRows => storage.AsSpan(origin, Rows * Stride);

    public ref double this[int row, int column] => ref storage[origin + row * Stride + column];

    /// <summary>A row, with its padding up to a whole line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int row) => storage.AsSpan(origin + row * Stride, Vectors.RoundUp(Columns, Line));

    public void Clear() => Array.Clear(storage);

    /// <summary>Zeroes the first rows, up to a whole tile.</summary>
    public void Clear(int rows) => Array.Clear(storage, origin, Vectors.RoundUp(rows, BlockProduct.TileRows) * Stride);
}
