using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace Recombination.Native;

/// <summary>What c/loader.c forwards the functions of recomb.h to. No exception leaves them.</summary>
internal static unsafe class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "engine_start")]
    public static Status Start() => Guard(null, _ => RuntimeLocks.SetUp());

    [UnmanagedCallersOnly(EntryPoint = "engine_solve")]
    public static Status Solve(byte** options, HubbleData* hubble, nint* history, CallData* call) => Guard(call, cancellation =>
    {
        Require(history, nameof(history));
        Request request = Request.Read(Texts(options), hubble is null ? null : HubbleRate(*hubble), cancellation);
        *history = Handles.Add(request.Solve(cancellation));
    });

    [UnmanagedCallersOnly(EntryPoint = "engine_solve_for_host")]
    public static Status SolveForHost(byte** options, HostData* host, nint* history, CallData* call) => Guard(call, cancellation =>
    {
        Require(host, nameof(host));
        Require(history, nameof(history));
        var cosmology = new Cosmology
        {
            OmegaBaryonH2 = host->OmegaBaryonH2,
            OmegaCdmH2 = host->OmegaCdmH2,
            CmbTemperature = host->CmbTemperature,
            HeliumMassFraction = host->HeliumMassFraction,
            CustomHubbleRate = HubbleRate(host->Hubble),
        };
        string[] texts = options is null ? EnvironmentOptions() : Texts(options);
        *history = Handles.Add(Request.ReadForHost(texts, cosmology, cancellation).Solve(cancellation));
    });

    [UnmanagedCallersOnly(EntryPoint = "engine_evaluate")]
    public static Status Evaluate(nint history, byte* quantity, nuint count, double* z, double* values, CallData* call) =>
        Guard(call, cancellation =>
        {
            RecombinationHistory solved = Handles.Get(history).History;
            Func<RecombinationHistory, double, double> evaluate = Quantities.Named(Text(quantity, nameof(quantity)));
            for (nuint index = 0; index < count; index++)
            {
                Require(z, nameof(z));
                Require(values, nameof(values));
                cancellation.ThrowIfCancellationRequested();
                values[index] = evaluate(solved, z[index]);
            }
        });

    [UnmanagedCallersOnly(EntryPoint = "engine_report")]
    public static Status MakeReport(nint history, byte* name, byte** options, TableData** table, CallData* call) =>
        Guard(call, cancellation =>
        {
            Require(table, nameof(table));
            Solution? solution = history == 0 ? null : Handles.Get(history);
            *table = TableBlock.Allocate(Report.Make(solution, Text(name, nameof(name)), Texts(options), cancellation));
        });

    [UnmanagedCallersOnly(EntryPoint = "engine_free_history")]
    public static void FreeHistory(nint history) => Handles.Remove(history);

    private static Status Guard(CallData* call, Action<CancellationToken> work)
    {
        try
        {
            using FlagWatcher? watcher = call is null || call->Cancel is null ? null : new FlagWatcher(call->Cancel);
            CancellationToken cancellation = watcher?.Token ?? CancellationToken.None;
            cancellation.ThrowIfCancellationRequested();
            work(cancellation);
            return Status.Ok;
        }
        catch (Exception error)
        {
            (Status status, string message) = Failure.Explain(error);
            if (call is not null)
            {
                Utf8.FromUtf16(message, new Span<byte>(call->Message, CallData.MessageSize - 1), out _, out int length);
                call->Message[length] = 0;
            }

            return status;
        }
    }

    private static Func<double, double> HubbleRate(HubbleData hubble)
    {
        if (hubble.Function is not null)
        {
            if (hubble.Count != 0)
            {
                throw new InputException("hubble has both a function and a table.");
            }

            return z => hubble.Function(z, hubble.Context);
        }

        Require(hubble.Redshifts, "hubble.z");
        Require(hubble.Rates, "hubble.rate");
        int count = int.CreateSaturating(hubble.Count);
        return new HubbleTable(new ReadOnlySpan<double>(hubble.Redshifts, count), new ReadOnlySpan<double>(hubble.Rates, count)).At;
    }

    private static string[] EnvironmentOptions() =>
        Environment.GetEnvironmentVariable("RECOMB_OPTIONS")?.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static string[] Texts(byte** list)
    {
        List<string> texts = [];
        for (; list is not null && *list is not null; list++)
        {
            texts.Add(Text(*list, "option"));
        }

        return [.. texts];
    }

    private static string Text(byte* text, string name)
    {
        Require(text, name);
        return Marshal.PtrToStringUTF8((nint)text)!;
    }

    private static void Require(void* pointer, string name)
    {
        if (pointer is null)
        {
            throw new InputException($"{name} is NULL.");
        }
    }
}
