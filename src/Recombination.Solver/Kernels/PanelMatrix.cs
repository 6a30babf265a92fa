using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Recombination.Solver;

/// <summary>
/// A square matrix cut into horizontal panels, each stored column by column, which is the order that the kernels read.
/// With one panel of full height it is an ordinary column-major matrix.
/// </summary>
internal sealed unsafe class PanelMatrix
{
    private const int CacheLine = 64;

    // Pinned, so that the pointer holds for as long as this object is reachable.
    private readonly double[] storage;
    private readonly double* origin;
    private readonly nint panelLength;

    public PanelMatrix(int capacity, int panelHeight)
    {
        PanelHeight = panelHeight;

        // The spare columns keep the panels from falling on the same cache sets.
        panelLength = (nint)panelHeight * (capacity + 2);
        int panels = (capacity + panelHeight - 1) / panelHeight;
        storage = GC.AllocateArray<double>(checked((int)(panels * panelLength) + CacheLine / sizeof(double)), pinned: true);
        nint address = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(storage));
        origin = (double*)((address + CacheLine - 1) & -CacheLine);
    }

    public int PanelHeight { get; }

    public ref double this[int row, int column] => ref *At(row, column);

    /// <summary>The start of a panel, by its number.</summary>
    public double* Panel(int panel) => origin + panel * panelLength;

    public double* At(int row, int column) => Panel(row / PanelHeight) + (nint)column * PanelHeight + row % PanelHeight;

    /// <summary>Writes part of a column. The first row and the length are multiples of 4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(int row, int column, ReadOnlySpan<double> values)
    {
        ref double source = ref MemoryMarshal.GetReference(values);
        double* target = At(row, column);
        for (int i = 0, room = PanelHeight - row % PanelHeight; i < values.Length; i += 4, room -= 4, target += 4)
        {
            if (room == 0)
            {
                room = PanelHeight;
                target += panelLength - PanelHeight;
            }

            Vector256.LoadUnsafe(ref source, (nuint)i).Store(target);
        }
    }

    /// <summary>Reads part of a column. The first row and the length are multiples of 4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int row, int column, Span<double> values)
    {
        ref double target = ref MemoryMarshal.GetReference(values);
        double* source = At(row, column);
        for (int i = 0, room = PanelHeight - row % PanelHeight; i < values.Length; i += 4, room -= 4, source += 4)
        {
            if (room == 0)
            {
                room = PanelHeight;
                source += panelLength - PanelHeight;
            }

            Vector256.Load(source).StoreUnsafe(ref target, (nuint)i);
        }
    }

    /// <summary>Copies the lower triangle of the square block at a place on the diagonal to the top left corner.</summary>
    public void MoveTriangleToCorner(int offset, int size)
    {
        foreach ((int row, int column, int length) in new TriangleRuns(PanelHeight, size))
        {
            new Span<double>(At(offset + row, offset + column), length).CopyTo(new Span<double>(At(row, column), length));
        }
    }

    /// <summary>Zeroes the lower triangle of the square block at a place on the diagonal.</summary>
    public void ClearTriangle(int offset, int size)
    {
        foreach ((int row, int column, int length) in new TriangleRuns(PanelHeight, size))
        {
            new Span<double>(At(offset + row, offset + column), length).Clear();
        }
    }

    /// <summary>The contiguous runs that cover a lower triangle: whole panels where they tile it, and otherwise columns.</summary>
    private struct TriangleRuns(int panelHeight, int size)
    {
        private readonly bool byPanels = size % panelHeight == 0;
        private int index = -1;

        public readonly (int Row, int Column, int Length) Current =>
            byPanels ? (index * panelHeight, 0, (index + 1) * panelHeight * panelHeight) : (index, index, size - index);

        public readonly TriangleRuns GetEnumerator() => this;

        public bool MoveNext() => ++index < (byPanels ? size / panelHeight : size);
    }
}
