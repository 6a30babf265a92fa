using Recombination.Core;

namespace Recombination.Solver;

/// <summary>How to compute rates that are not in memory yet. Only the tolerance shapes the result.</summary>
internal sealed record RateWork(
    double Tolerance = RateWork.DefaultTolerance,
    int? Threads = null,
    string? CacheDirectory = null,
    IDenseKernels? Kernels = null,
    IProgress<WorkProgress>? Progress = null,
    CancellationToken Cancellation = default)
{
    public const double DefaultTolerance = 1e-8;

    public int ThreadCount => Threads ?? Environment.ProcessorCount;

    public static double CheckTolerance(double value) => Guard.InRange(value, 1e-11, 1e-3, name: nameof(Tolerance));

    public static int? CheckThreads(int? value) => value is int count ? Guard.InRange(count, 1, 4096, name: nameof(Threads)) : null;

    public static string? CheckCacheDirectory(string? value) => value is null || (!string.IsNullOrWhiteSpace(value) && !value.Contains('\0', StringComparison.Ordinal)) ? value
        : throw new ArgumentException("CacheDirectory is not a path: give a folder, or null for none.");
}
