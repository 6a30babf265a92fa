namespace Recombination.Solver;

/// <summary>Computes effective rates from scratch. An instance may keep a workspace, so it serves one thread.</summary>
internal interface IRateSource
{
    /// <summary>The rates at one radiation temperature, with capture at each matter temperature. All are in kelvin.</summary>
    RateSnapshot Compute(double radiationTemperature, ReadOnlySpan<double> matterTemperatures, CancellationToken cancellation);
}
