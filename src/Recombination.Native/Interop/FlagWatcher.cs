namespace Recombination.Native;

/// <summary>Turns a caller's flag into a cancellation token, until it is disposed.</summary>
internal sealed unsafe class FlagWatcher : IDisposable
{
    // RECOMB_IF_QUICK.
    private const int IfQuick = -50;
    private const int MillisecondsBetweenLooks = 50;

    private readonly CancellationTokenSource source = new();
    private readonly Lock gate = new();
    private readonly Timer timer;
    private int* flag;

    public FlagWatcher(int* flag)
    {
        this.flag = flag;
        if (Volatile.Read(ref *flag) != IfQuick)
        {
            Look();
        }

        timer = new Timer(_ => Look(), null, MillisecondsBetweenLooks, MillisecondsBetweenLooks);
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        timer.Dispose();

        // A look may already be under way, and the caller's flag may be gone once this returns.
        lock (gate)
        {
            flag = null;
            source.Dispose();
        }
    }

    private void Look()
    {
        lock (gate)
        {
            if (flag is not null && Volatile.Read(ref *flag) != 0)
            {
                source.Cancel();
            }
        }
    }
}
