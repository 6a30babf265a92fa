using System.Globalization;
using Recombination.Atomic;
using Recombination.Background;
using Recombination.Core;
using Recombination.Solver;
using Recombination.Solver.Tests;
using static System.FormattableString;

namespace Recombination.Benchmarks;

/// <summary>The condensed atom at its standard, roughest nodes against exact elimination, finer nodes and case B.</summary>
internal static class CondensedAccuracy
{
    public const string Verb = "condensed";

    // Smaller rates and populations may have been flushed to 0.
    private const double LogSmallest = -184;

    private static readonly double[] Ratios = [0.1, 0.3, 1, 3, 10];
    private static readonly double[] Redshifts = [.. Enumerable.Range(0, 150).Select(i => Math.Exp(0.05 * i) - 1)];
    private static readonly RateWork Work = new();

    private static readonly Dictionary<string, Func<AtomStructure, double, double>> AtOneTemperature = new()
    {
        ["rates"] = (atom, radiation) => Rates(atom, radiation, null),
        ["finer"] = (atom, radiation) => Rates(atom, radiation, Resolution.Fine),
        ["collisions"] = WithCollisions,
        ["populations"] = Populations,
        ["dark"] = InTheDark,
    };

    public static int Run(string[] args)
    {
        double[] numbers = [.. args.Skip(1).Select(text => double.TryParse(text, CultureInfo.InvariantCulture, out double x) ? x : 0)];
        if (numbers.Length == 0 || numbers.Min() <= 0 || !(args[0] == "history" || AtOneTemperature.ContainsKey(args[0])))
        {
            Console.Error.WriteLine($"Usage: {Verb} {string.Join('|', AtOneTemperature.Keys)} SHELLS [KELVIN ...], or history SHELLS [Z]");
            return 2;
        }

        RecombinationModel model = RecombinationModel.RecSparse((int)numbers[0]);
        if (args[0] == "history")
        {
            Console.WriteLine(Invariant($"x_e: {Histories(model, numbers.ElementAtOrDefault(1)):0.0e0}"));
            return 0;
        }

        foreach (double temperature in numbers.Length > 1 ? numbers[1..] : [1, 10, 100, 1000, 3000, 10_000])
        {
            Console.WriteLine(Invariant($"{temperature} K: {AtOneTemperature[args[0]](model.Atom!, temperature):0.0e0}"));
        }

        return 0;
    }

    private static double Distance(IEnumerable<double> logs, IEnumerable<double> otherLogs) =>
        logs.Zip(otherLogs, (a, b) => Math.Abs(Math.Max(a, LogSmallest) - Math.Max(b, LogSmallest))).Max();

    private static double Rates(AtomStructure atom, double radiation, Resolution? reference)
    {
        RateRequest[] request = [new(radiation, Array.ConvertAll(Ratios, ratio => ratio * radiation))];
        double[] By(Resolution? nodes) => RateBatch.Compute(new RateRoute(atom, nodes), request, Work)[0].Reduce(atom.Interface).Values;

        return Distance(By(Resolution.Standard), By(reference));
    }

    // In the gas of Planck 2018, when the radiation has this temperature, or today.
    private static double WithCollisions(AtomStructure atom, double radiation)
    {
        Cosmology cosmology = Cosmology.Planck2018;
        double z = Math.Max(radiation / cosmology.CmbTemperature - 1, 0);
        RecombinationHistory history = RecombinationModel.Precision.Solve(cosmology);
        double density = history.ElectronFraction(z) * cosmology.HydrogenDensity(z);
        var plasma = new Colliders(radiation, history.MatterTemperature(z), density, density);
        double[] By(Resolution? nodes)
        {
            var solver = new CollisionSolver(new RateRoute(atom, nodes), new CollisionScales());
            return solver.Run([plasma], solver.Eliminate, Verb, Work)[0].Values;
        }

        return Distance(By(Resolution.Collisional), By(null));
    }

    // Of every state, fed by capture from gas that is colder and hotter than the radiation.
    private static double Populations(AtomStructure atom, double radiation)
    {
        var sources = new SteadyStateSources(1, 0, new double[atom.Interface.Length]);
        IEnumerable<double> Logs(IExcitedPopulations solved) =>
            from n in Enumerable.Range(4, atom.MaxShell - 3)
            from l in Enumerable.Range(0, n)
            select Math.Log(solved.OfState(new AtomicState(n, l)));

        // The more factors are kept, the fewer are made again.
        var exact = new ExcitedStates(atom, Work.ThreadCount, mostStoredNumbers: ParallelWork.MemoryBytes / 2 / sizeof(double));
        var condensed = new MultiLevelSolver(atom, AtomSolver.Condensed, Work);
        return new[] { Ratios[0] * radiation, Ratios[^1] * radiation }.Max(matter => Distance(
            Logs(condensed.Populations(radiation, matter, sources)),
            Logs(new ExactPopulations(atom.MaxShell, exact.Solve(radiation, matter, [sources], null, default)[0]))));
    }

    // Here the temperature is the gas's.
    private static double InTheDark(AtomStructure atom, double matter)
    {
        // In still colder radiation nothing mixes the highest shells of a large atom, and their long cascade amplifies rounding.
        const double Radiation = 1e-4;
        RateSnapshot rates = RateBatch.Compute(new RateRoute(atom, Resolution.Standard), [new(Radiation, [matter])], Work)[0];
        double total = Enumerable.Range(0, rates.Levels.Length).Sum(level => Math.Exp(rates.Capture(0, level)));
        return total / CaseBSum.To(atom.MaxShell, matter) - 1;
    }

    private static double Histories(RecombinationModel model, double lowest)
    {
        // Under 1e-8, the default solver eliminates exactly. That takes hours at 2000 shells, so a stopped run resumes.
        string cache = Path.Combine(Path.GetTempPath(), "recombination-benchmarks");
        var options = new SolveOptions { MinimumRedshift = lowest };
        RecombinationHistory exact = model.Solve(Cosmology.Planck2018, options with { Tolerance = 9e-9, CacheDirectory = cache });
        RecombinationHistory condensed =
            model.Solve(Cosmology.Planck2018, options with { Solver = AtomSolver.Condensed, Tolerance = Resolution.StandardError });
        return Redshifts.Where(z => z >= lowest).Max(z => Math.Abs(condensed.ElectronFraction(z) / exact.ElectronFraction(z) - 1));
    }
}
