namespace Recombination.Core;

/// <summary>Equations dy/dt = f(t, y), split so that what depends on t alone is computed once for each point of a step.</summary>
internal interface IStiffSystem
{
    /// <summary>Computes what depends on the time alone, and keeps it in a slot below <see cref="RadauIntegrator.SlotCount"/>.</summary>
    void Prepare(int slot, double time);

    /// <summary>The derivative at the time last prepared in that slot. The spans hold the active components only.</summary>
    void Evaluate(int slot, ReadOnlySpan<double> state, Span<double> derivative);

    /// <summary>What an error of 1 in each component counts for against the tolerance.</summary>
    void ErrorWeights(ReadOnlySpan<double> state, Span<double> weights);

    /// <summary>How many leading components still evolve from this state on. The others keep their values.</summary>
    int ActiveComponents(ReadOnlySpan<double> state) => state.Length;

    /// <summary>The largest change of a component in one Newton iteration; logarithmic variables need a bound.</summary>
    double LargestCorrection => double.PositiveInfinity;
}
