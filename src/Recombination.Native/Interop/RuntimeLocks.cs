namespace Recombination.Native;

/// <summary>Avoids a race at the start of .NET 10's ahead-of-time runtime, which would abort or hang the host.</summary>
/// <remarks>
/// The first thread to find any lock taken sets up all locks, and reads their settings from the environment, in UTF-8.
/// If that thread is inside the static constructor of the UTF-8 encoding, which takes locks too, it meets a null.
/// </remarks>
internal static class RuntimeLocks
{
    /// <summary>Must end before a second thread enters the engine.</summary>
    public static void SetUp()
    {
        // This constructs the encoding while no other thread runs.
        _ = Environment.GetEnvironmentVariable("PATH");

        // A short wait for a lock that is never released sets up the rest.
        var abandoned = new Lock();
        var holder = new Thread(abandoned.Enter);
        holder.Start();
        holder.Join();
        _ = abandoned.TryEnter(millisecondsTimeout: 1);
    }
}
