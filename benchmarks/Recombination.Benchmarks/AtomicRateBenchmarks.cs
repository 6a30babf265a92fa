using BenchmarkDotNet.Attributes;
using Recombination.Atomic;

namespace Recombination.Benchmarks;

/// <summary>Whole tables of atomic rates, on one core.</summary>
[MemoryDiagnoser]
public class AtomicRateBenchmarks
{
    private readonly HydrogenicAtom atom = HydrogenicAtom.Hydrogen;

    [Params(250)]
    public int Shells { get; set; }

    /// <summary>All 5,177,125 dipole rates of 250 shells, through the public API.</summary>
    [Benchmark(Baseline = true)]
    public double DipoleRates()
    {
        double sum = 0;
        for (int upper = 2; upper <= Shells; upper++)
        {
            for (int lower = 1; lower < upper; lower++)
            {
                sum += atom.EinsteinABetweenShells(upper, lower).ShellAverage;
            }
        }

        return sum;
    }

    [Benchmark]
    public double RecombinationCoefficients() => Enumerable.Range(1, Shells).Sum(n => atom.RecombinationCoefficients(n, 3000, 3000).Sum());

    /// <summary>What a multi-level atom needs: a factor for each pair of shells, each pair of adjacent l and each shell.</summary>
    [Benchmark]
    public double CollisionCoefficients()
    {
        var rates = new CollisionRates(atom, 3000, 100);
        double sum = 0;
        for (int n = 2; n <= Shells; n++)
        {
            sum += rates.Ionization(n);
            for (int k = 1; k < n; k++)
            {
                sum += rates.WeightedLChanging(n, k) + rates.DeexcitationPerEinsteinA(n, k);
            }
        }

        return sum;
    }
}
