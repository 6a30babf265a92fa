using System.Runtime.ExceptionServices;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>Shares independent solves of one atom among the cores.</summary>
internal static class ParallelWork
{
    /// <summary>The results of the jobs, in order.</summary>
    /// <param name="jobs">How many there are.</param>
    /// <param name="workspaceBytes">The memory that one worker holds.</param>
    /// <param name="newWorker">Given its share of the threads, makes what one worker does with a job's index.</param>
    /// <param name="stage">The name to report progress under.</param>
    /// <param name="work">The threads, progress and cancellation.</param>
    public static T[] Run<T>(int jobs, long workspaceBytes, Func<int, Func<int, CancellationToken, T>> newWorker, string stage, RateWork work)
    {
        var results = new T[jobs];
        int workers = (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2 / workspaceBytes, 1, Math.Min(work.ThreadCount, jobs));
        int taken = -1, finished = 0;
        var reporting = new Lock();
        work.Progress?.Report(new WorkProgress(stage, 0));
        RunOnThreads(
            workers,
            cancellation =>
            {
                Func<int, CancellationToken, T> worker = newWorker(work.ThreadCount / workers);
                for (int job; (job = Interlocked.Increment(ref taken)) < jobs;)
                {
                    cancellation.ThrowIfCancellationRequested();
                    results[job] = worker(job, cancellation);
                    lock (reporting)
                    {
                        work.Progress?.Report(new WorkProgress(stage, (double)++finished / jobs));
                    }
                }
            },
            work.Cancellation);
        return results;
    }

    // Threads of our own: callers that wait for this table may be holding all of the pool's.
    private static void RunOnThreads(int count, Action<CancellationToken> work, CancellationToken cancellation)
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
