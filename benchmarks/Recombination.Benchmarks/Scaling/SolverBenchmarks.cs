using BenchmarkDotNet.Attributes;
using Recombination.Background;
using Recombination.Solver;

namespace Recombination.Benchmarks;

public sealed record SolverCase(AtomSolver Solver, int Shells)
{
    /// <summary>The paper's history, from z = 1600 to 200, on every core.</summary>
    public RecombinationHistory Solve() =>
        RecombinationModel.RecSparse(Shells).Solve(Cosmology.GrinHirata, new SolveOptions { Solver = Solver, MinimumRedshift = 200 });

    public override string ToString() => $"{Solver} {Shells}";
}

/// <summary>A history with nothing precomputed, by each solver.</summary>
public class SolverBenchmarks
{
    public static IEnumerable<SolverCase> Cases =>
        Ladder(AtomSolver.Dense, 16, 22, 30, 40)
            .Concat(Ladder(AtomSolver.Direct, 16, 32, 64, 128))
            .Concat(Ladder(AtomSolver.Effective, 16, 32, 64, 128, 250, 500, 1000));

    [ParamsSource(nameof(Cases))]
    public SolverCase Case { get; set; } = new(AtomSolver.Effective, 16);

    [GlobalSetup]
    public void CompileTheCode() => (Case with { Shells = 8 }).Solve();

    [Benchmark]
    public RecombinationHistory ColdHistory()
    {
        MemoryCache.Clear();
        return Case.Solve();
    }

    private static IEnumerable<SolverCase> Ladder(AtomSolver solver, params int[] sizes) =>
        sizes.Where(shells => shells <= ScalingReport.HighestShell).Select(shells => new SolverCase(solver, shells));
}
