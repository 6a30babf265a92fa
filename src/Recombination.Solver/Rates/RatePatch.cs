using Recombination.Core;

namespace Recombination.Solver;

/// <summary>Chebyshev series of the logarithms of the effective rates over one <see cref="PatchGrid"/>. Immutable.</summary>
internal sealed class RatePatch
{
    // Transfer slower than this, in 1/s, is negligible beside every way to the ground state.
    private const double SlowestRelevantRate = 1e-3;

    public RatePatch(PatchGrid grid, IReadOnlyList<RateSnapshot> nodes)
    {
        Grid = grid;
        int levels = nodes[0].Levels.Length, pairs = levels * (levels - 1) / 2;
        LevelStride = Pad(levels);
        TransferStride = Pad(pairs);
        Capture = new double[grid.RadiationNodes * grid.MatterNodes * LevelStride];
        Transfer = new double[grid.RadiationNodes * TransferStride];
        FitCapture(nodes, levels);
        double[] relevance = FitTransfer(nodes, levels);

        // The last two terms measure the error, since one alone may vanish by chance.
        int row = grid.MatterNodes * LevelStride;
        for (int i = 0; i < Capture.Length; i++)
        {
            RadiationError = i / row >= grid.RadiationNodes - 2 ? Math.Max(RadiationError, Math.Abs(Capture[i])) : RadiationError;
            MatterError = i % row / LevelStride >= grid.MatterNodes - 2 ? Math.Max(MatterError, Math.Abs(Capture[i])) : MatterError;
        }

        for (int i = Transfer.Length - 2 * TransferStride; i < Transfer.Length; i++)
        {
            RadiationError = Math.Max(RadiationError, Math.Abs(Transfer[i]) * relevance[i % TransferStride]);
        }
    }

    public PatchGrid Grid { get; }

    public int LevelStride { get; }

    public int TransferStride { get; }

    /// <summary>Indexed by degree in T_r, degree in T_m, and level.</summary>
    public double[] Capture { get; }

    /// <summary>Indexed by degree in T_r and by pair, for the downward rates (1, 0), (2, 0), (2, 1) and so on.</summary>
    public double[] Transfer { get; }

    /// <summary>The pairs whose rate vanishes at some node. Their series is of the rate itself, not of its logarithm.</summary>
    public List<int> LinearPairs { get; } = [];

    /// <summary>An estimate of the relative error that more nodes in T_r would remove.</summary>
    public double RadiationError { get; }

    /// <summary>An estimate of the relative error that more nodes in T_m would remove.</summary>
    public double MatterError { get; }

    public static int Pad(int count) => (count + 3) / 4 * 4;

    private void FitCapture(IReadOnlyList<RateSnapshot> nodes, int levels)
    {
        int row = Grid.MatterNodes * LevelStride;
        for (int node = 0; node < nodes.Count; node++)
        {
            for (int t = 0; t < Grid.MatterNodes; t++)
            {
                nodes[node].Values.AsSpan(t * levels, levels).CopyTo(Capture.AsSpan(node * row + t * LevelStride));
            }

            Chebyshev.Fit(Capture.AsSpan(node * row, row), Grid.MatterNodes);
        }

        Chebyshev.Fit(Capture, Grid.RadiationNodes);
    }

    // Returns what an error of 1 in each pair's series is, at most, as a share of the upper level's total rate out.
    private double[] FitTransfer(IReadOnlyList<RateSnapshot> nodes, int levels)
    {
        double[] relevance = new double[TransferStride];
        double[] totals = new double[nodes.Count];
        for (int upper = 1, pair = 0; upper < levels; upper++)
        {
            for (int node = 0; node < nodes.Count; node++)
            {
                totals[node] = SlowestRelevantRate + Math.Exp(nodes[node].Ionization(upper));
                for (int to = 0; to < levels; to++)
                {
                    totals[node] += Math.Exp(nodes[node].Transfer(upper, to));
                }
            }

            for (int lower = 0; lower < upper; lower++, pair++)
            {
                bool linear = false;
                for (int node = 0; node < nodes.Count; node++)
                {
                    linear |= double.IsNegativeInfinity(nodes[node].Transfer(upper, lower));
                }

                for (int node = 0; node < nodes.Count; node++)
                {
                    double logRate = nodes[node].Transfer(upper, lower);
                    Transfer[node * TransferStride + pair] = linear ? Math.Exp(logRate) : logRate;
                    relevance[pair] = Math.Max(relevance[pair], (linear ? 1 : Math.Exp(logRate)) / totals[node]);
                }

                if (linear)
                {
                    LinearPairs.Add(pair);
                }
            }
        }

        Chebyshev.Fit(Transfer, Grid.RadiationNodes);
        return relevance;
    }
}
