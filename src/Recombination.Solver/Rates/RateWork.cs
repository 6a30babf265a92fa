using Recombination.Core;

namespace Recombination.Solver;

/// <summary>How to compute rates that are not in memory yet. Only the tolerance shapes the result.</summary>
internal sealed record RateWork(
    double Tolerance = 1e-8,
    int? Threads = null,
    string? CacheDirectory = null,
    IDenseKernels? Kernels = null,
    IProgress<WorkProgress>? Progress = null,
    CancellationToken Cancellation = default)
{
    public int ThreadCount => Threads ?? Environment.ProcessorCount;
}
