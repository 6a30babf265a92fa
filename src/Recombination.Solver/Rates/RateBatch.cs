using System.Runtime.ExceptionServices;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>One elimination: a radiation temperature, and the matter temperatures to capture at, in kelvin.</summary>
internal sealed record RateRequest(double RadiationTemperature, double[] MatterTemperatures);

/// <summary>Runs many eliminations of one atom, a temperature to a core, and keeps each on disk as it ends.</summary>
internal static class RateBatch
{
    // Smaller atoms take less time to compute than to store.
    private const int SmallestCachedAtom = 32;

    // A workspace holds about this many bytes for each n_max^2.
    private const long BytesPerShellSquared = 110;

    /// <summary>The snapshots, in the order asked, for the levels that <see cref="RateSources.Eliminated"/> keeps.</summary>
    public static RateSnapshot[] Compute(AtomStructure requested, IReadOnlyList<RateRequest> requests, string stage, RateWork work)
    {
        AtomStructure atom = RateSources.Eliminated(requested);
        DiskCache? cache = work is { CacheDirectory: not null, Kernels: null } && atom.MaxShell >= SmallestCachedAtom ? new DiskCache(work.CacheDirectory, atom) : null;
        RateSnapshot?[] results = [.. requests.Select(request => cache?.Load(request))];
        int[] missing = [.. Enumerable.Range(0, requests.Count).Where(index => results[index] is null)];
        long workspaces = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2 / (BytesPerShellSquared * atom.MaxShell * atom.MaxShell);
        int workers = (int)Math.Min(Math.Min(work.ThreadCount, missing.Length), Math.Max(workspaces, 1));
        int taken = 0, finished = requests.Count - missing.Length;
        var reporting = new Lock();

        void Work(CancellationToken cancellation)
        {
            IRateSource source = RateSources.Create(atom, work.Kernels, work.ThreadCount / workers);
            for (int next; (next = Interlocked.Increment(ref taken) - 1) < missing.Length;)
            {
                RateRequest request = requests[missing[next]];
                RateSnapshot snapshot = results[missing[next]] = source.Compute(request.RadiationTemperature, request.MatterTemperatures, cancellation);
                cache?.Store(request, snapshot);
                lock (reporting)
                {
                    work.Progress?.Report(new WorkProgress(stage, (double)++finished / requests.Count));
                }
            }
        }

        if (workers > 0)
        {
            work.Progress?.Report(new WorkProgress(stage, (double)finished / requests.Count));
            RunOnThreads(workers, Work, work.Cancellation);
        }

        return results!;
    }

    // Threads of our own: callers that wait for this table may be holding all of the pool's.
    public static void RunOnThreads(int count, Action<CancellationToken> work, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;
        void Guarded()
        {
            try
            {
                work(stop.Token);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }

        Task[] others = [.. Enumerable.Range(1, count - 1).Select(_ => Task.Factory.StartNew(Guarded, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Guarded();
        Task.WaitAll(others, CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
        failure?.Throw();
    }
}
