using System.Globalization;
using System.Text;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Recombination.Cli;

namespace Recombination.Benchmarks;

/// <summary>Runs the benchmarks of speed against n_max, and writes scaling.md and scaling.png. Each time is the best of its runs.</summary>
internal static class ScalingReport
{
    public const string Verb = "scaling";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static int HighestShell { get; private set; } = 1000;

    public static int Run(string[] args)
    {
        if (args.Length > 0)
        {
            if (args.Length > 1 || !int.TryParse(args[0], Invariant, out int highest) || highest < 128)
            {
                Console.Error.WriteLine($"Usage: {Verb} [highest shell, 128 or more]");
                return 2;
            }

            HighestShell = highest;
        }

        var text = new StringBuilder();
        if (OpenBlas.IsInstalled)
        {
            CompareKernels(text);
        }
        else
        {
            text.AppendLine("OpenBLAS was not found (Debian: libopenblas0-pthread), so there is no baseline.");
        }

        Figure figure = CompareSolvers(text);
        string folder = Directory.CreateDirectory("BenchmarkDotNet.Artifacts").FullName;
        File.WriteAllText(Path.Combine(folder, "scaling.md"), text.ToString());
        File.WriteAllBytes(Path.Combine(folder, "scaling.png"), FigureRenderer.Png(figure));
        Console.WriteLine($"{text}\nWritten to {folder}");
        return 0;
    }

    private static void CompareKernels(StringBuilder text)
    {
        Measurement<EliminationCase>[] results = Measure<EliminationBenchmarks, EliminationCase>(size => size.Shells switch { < 500 => 12, 500 => 3, _ => 1 });
        text.AppendLine(Invariant, $"{OpenBlas.Configuration}\n");
        text.AppendLine("| n_max | Form | Threads | Ours (s) | OpenBLAS (s) | Speed-up | Ours (GFLOP/s) | dgemm (GFLOP/s) | Share of dgemm |\n|---|---|---|---|---|---|---|---|---|");
        foreach (IGrouping<EliminationCase, Measurement<EliminationCase>> group in results.GroupBy(result => result.Case).OrderBy(group => (!group.Key.Symmetric, group.Key.Threads, group.Key.Shells)))
        {
            double Time(string method) => group.Single(result => result.Method == method).Seconds;
            EliminationCase size = group.Key;
            double ours = Time(nameof(EliminationBenchmarks.BuiltIn)), theirs = Time(nameof(EliminationBenchmarks.ThroughOpenBlas));
            double rate = size.Gigaflop / ours, limit = size.Threads * EliminationBenchmarks.ProductGigaflop / Time(nameof(EliminationBenchmarks.Dgemm));
            text.AppendLine(Invariant, $"| {size.Shells} | {(size.Symmetric ? "Cholesky" : "LU")} | {size.Threads} | {ours:G3} | {theirs:G3} | {theirs / ours:F2} | {rate:F1} | {limit:F1} | {100 * rate / limit:F0}% |");
        }
    }

    private static Figure CompareSolvers(StringBuilder text)
    {
        Measurement<SolverCase>[] results = Measure<SolverBenchmarks, SolverCase>(history => history is { Solver: Solver.AtomSolver.Effective, Shells: < 500 } ? 3 : 1);
        List<Series> times = [], memories = [];
        text.AppendLine("\n| Solver | n_max | Time (s) | Peak memory (MB) | Rates | Elimination | Integration |\n|---|---|---|---|---|---|---|");
        foreach (IGrouping<Solver.AtomSolver, Measurement<SolverCase>> solver in results.OrderBy(result => result.Case.Shells).GroupBy(result => result.Case.Solver))
        {
            List<double> peaks = [];
            foreach (Measurement<SolverCase> result in solver)
            {
                (double peak, TimeSplit? split) = FreshProcess.Measure(result.Case);
                peaks.Add(peak);
                text.AppendLine(Invariant, $"| {solver.Key} | {result.Case.Shells} | {result.Seconds:G3} | {peak:F0} | {Shares(split)} |");
            }

            double[] shells = [.. solver.Select(result => (double)result.Case.Shells)], seconds = [.. solver.Select(result => result.Seconds)];
            times.Add(new Series(string.Create(Invariant, $"{solver.Key}, power {Exponent(shells, seconds):F1}"), shells, seconds, Stroke.LineAndPoints));
            memories.Add(new Series($"{solver.Key}", shells, peaks, Stroke.LineAndPoints));
        }

        text.AppendLine(Invariant, $"\nTime against n_max, fitted to the three largest sizes: {string.Join("; ", times.Select(series => series.Label))}.");
        var axis = new Axis("Highest shell", Log: true);
        return new Figure(new Panel(axis, new Axis("Time of a cold history (s)", Log: true), [.. times]), new Panel(axis, new Axis("Peak memory (MB)", Min: 0), [.. memories])) { Columns = 2 };
    }

    private static string Shares(TimeSplit? split) => split is null ? " | | " : string.Join(
        " | ", new[] { split.Rates, split.Elimination, split.Integration }.Select(part => string.Create(Invariant, $"{100 * part / (split.Rates + split.Elimination + split.Integration):F1}%")));

    private static double Exponent(double[] shells, double[] seconds) => MathNet.Numerics.Fit.Power([.. shells.TakeLast(3)], [.. seconds.TakeLast(3)]).B;

    // Runs that take minutes cannot be repeated as often as those that take milliseconds, so each count has its own job.
    private static Measurement<TCase>[] Measure<TBenchmarks, TCase>(Func<TCase, int> repeats)
    {
        static TCase CaseOf(BenchmarkCase benchmark) => (TCase)benchmark.Parameters.Items[0].Value;
        Job job = Job.Default.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(0).WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromHours(1), logOutput: false));
        IConfig config = DefaultConfig.Instance
            .AddJob(job.WithIterationCount(1)).AddJob(job.WithIterationCount(3)).AddJob(job.WithIterationCount(12))
            .AddFilter(new SimpleFilter(benchmark => benchmark.Job.Run.IterationCount == (benchmark.Descriptor.WorkloadMethod.Name == nameof(EliminationBenchmarks.Dgemm) ? 3 : repeats(CaseOf(benchmark)))));
        Summary summary = BenchmarkRunner.Run<TBenchmarks>(config);
        return [.. summary.Reports.Select(report => new Measurement<TCase>(CaseOf(report.BenchmarkCase), report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report.ResultStatistics!.Min / 1e9))];
    }

    private sealed record Measurement<TCase>(TCase Case, string Method, double Seconds);
}
