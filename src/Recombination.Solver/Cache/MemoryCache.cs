namespace Recombination.Solver;

/// <summary>The tables of the atoms used most recently. Being in it or not never changes a result.</summary>
internal static class MemoryCache
{
    private const int MostTables = 64;

    private static readonly List<(string Key, IDenseKernels? Kernels, RateTable Table)> Tables = [];
    private static readonly Lock Gate = new();

    /// <summary>Forgets every table, for benchmarks of a cold start.</summary>
    public static void Clear()
    {
        lock (Gate)
        {
            Tables.Clear();
        }
    }

    /// <summary>A caller's kernels get tables of their own, so that their rounding reaches no one else.</summary>
    public static RateTable Table(AtomStructure atom, IDenseKernels? kernels)
    {
        lock (Gate)
        {
            int index = Tables.FindLastIndex(entry => entry.Key == atom.Key && ReferenceEquals(entry.Kernels, kernels));
            RateTable table = index >= 0 ? Tables[index].Table : atom.IsInfinite ? new InfiniteRateTable(atom, EmbeddedLadder.Limit) : new ComputedRateTable(atom);
            if (index >= 0 || Tables.Count == MostTables)
            {
                Tables.RemoveAt(Math.Max(index, 0));
            }

            Tables.Add((atom.Key, kernels, table));
            return table;
        }
    }
}
