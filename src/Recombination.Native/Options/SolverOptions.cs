using Recombination.Solver;

namespace Recombination.Native;

/// <summary>The options that say how a history is computed, named as the tool's flags.</summary>
internal static class SolverOptions
{
    private static readonly (string, AtomSolver)[] Solvers =
        [.. Enum.GetValues<AtomSolver>().Select(solver => (solver.ToString().ToLowerInvariant(), solver))];

    private static readonly Setting<SolveOptions>[] Settings =
    [
        new("tolerance", (solve, option) => solve with { Tolerance = option.Number() }),
        new("solver", (solve, option) => solve with { Solver = option.Choose(Solvers) }),
        new("threads", (solve, option) => solve with { Threads = option.Integer() }),
        new("blas", (solve, option) => solve with { Kernels = BlasKernels.Load(option.Text) }),
        new("cache", (solve, option) => solve with { CacheDirectory = MakeFolder(option) }),
        new("z_min", (solve, option) => solve with { MinimumRedshift = option.Number() }),
    ];

    public static IEnumerable<string> Names => [.. Settings.Select(each => each.Name), "no_cache"];

    public static SolveOptions Read(OptionList options)
    {
        if (options.IsOn("no_cache"))
        {
            options.RefuseTogether("cache", "no_cache");
            return options.Apply(new SolveOptions(), Settings);
        }

        return options.Apply(new SolveOptions { CacheDirectory = UserCache.Folder() }, Settings);
    }

    private static string MakeFolder(Option option)
    {
        try
        {
            return Directory.CreateDirectory(RealPath.Of(option.Text)).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw option.NotAllowed("a folder, or a path where one can be made");
        }
    }
}
