using System.Diagnostics;
using MathNet.Numerics.Statistics;
using Recombination.Background;
using Recombination.Tests;
using static System.FormattableString;

namespace Recombination.Benchmarks;

/// <summary>What the table of collisions costs, and its x_e against the computed correction's over the whole allowed range.</summary>
internal static class CollisionTableAccuracy
{
    public const string Verb = "collision-table";

    private const int TimedPairs = 1000;

    private static readonly double[] Redshifts = [.. Enumerable.Range(0, 170).Select(i => Math.Exp(0.055 * i) - 1)];

    // Transfer and helium's lines would only add their own noise.
    private static readonly RecombinationModel Tabulated =
        RecombinationModel.RecSparse(RecombinationModel.InfiniteShells).WithLymanLines(2).WithHelium().WithCollisions();

    // The table serves scales of exactly 1.
    private static readonly RecombinationModel Computed = Tabulated.WithCollisions(new() { Scales = new() { LChanging = 1 + 1e-12 } });

    public static int Run(string[] args)
    {
        int[] numbers = Array.ConvertAll(args, text => int.TryParse(text, out int number) ? number : -1);
        if (numbers.Length is not (1 or 2) || numbers.Min() < 0)
        {
            Console.Error.WriteLine($"Usage: {Verb} COSMOLOGIES [FIRST_SEED]");
            return 2;
        }

        Console.WriteLine(Invariant($"A warm precision history takes {Cost():F3} times as long with collisions as without."));
        if (numbers[0] > 0)
        {
            Compare("Planck", Cosmology.Planck2018);
        }

        foreach (int seed in Enumerable.Range(numbers.ElementAtOrDefault(1), numbers[0]))
        {
            Compare(Invariant($"Seed {seed}"), RangeSample.Draw(seed));
        }

        return 0;
    }

    private static void Compare(string name, Cosmology cosmology)
    {
        RecombinationHistory tabulated = Tabulated.Solve(cosmology);
        RecombinationHistory computed = Computed.Solve(cosmology);
        double Above(double lowest) =>
            Redshifts.Where(z => z >= lowest).Max(z => Math.Abs(tabulated.ElectronFraction(z) / computed.ElectronFraction(z) - 1));

        Console.WriteLine(Invariant($"{name}: {Above(10):0.0e0} down to z = 10, and {Above(0):0.0e0} down to 0"));
    }

    // The first pairs warm the code up.
    private static double Cost() => Enumerable.Range(0, 2 * TimedPairs)
        .Select(_ => Seconds(RecombinationModel.Precision) / Seconds(RecombinationModel.Precision.WithoutCollisions()))
        .ToArray()[TimedPairs..].Median();

    private static double Seconds(RecombinationModel model)
    {
        long start = Stopwatch.GetTimestamp();
        model.Solve(Cosmology.Planck2018, new SolveOptions { Threads = 1 });
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
