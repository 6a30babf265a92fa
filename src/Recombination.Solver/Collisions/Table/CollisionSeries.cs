using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>Chebyshev series in the three <see cref="Places"/>, for an even number of outputs.</summary>
internal sealed class CollisionSeries
{
    private const int Lanes = 4;
    private const int MostTerms = 16;

    private readonly NodeCounts terms;
    private readonly int outputs;

    // A row for each term in T_r, with a run for each term in the density. A run holds the outputs for each term in the ratio.
    private readonly DenseBlock coefficients;
    private readonly int runLength;

    /// <param name="terms">How many there are in each place, up to 16.</param>
    /// <param name="outputs">How many series.</param>
    public CollisionSeries(NodeCounts terms, int outputs)
        : this(terms, outputs, terms.Ratio * outputs)
    {
    }

    private CollisionSeries(NodeCounts terms, int outputs, int runLength)
    {
        this.terms = terms;
        this.outputs = outputs;
        this.runLength = Vectors.RoundUp(runLength, Lanes);
        coefficients = new DenseBlock(terms.Temperature, terms.Density * this.runLength);
    }

    /// <summary>Turns the outputs at each node into coefficients in the same order, in place.</summary>
    public static void Fit(Span<double> values, NodeCounts nodes)
    {
        int length = values.Length / nodes.Total;
        foreach (int count in (ReadOnlySpan<int>)[nodes.Ratio, nodes.Density, nodes.Temperature])
        {
            length *= count;
            for (int start = 0; start < values.Length; start += length)
            {
                Chebyshev.Fit(values.Slice(start, length), count);
            }
        }
    }

    /// <summary>Adds a multiple of what <see cref="Fit"/> gave for no more nodes than there are terms here.</summary>
    public void Add(double weight, ReadOnlySpan<double> fitted, NodeCounts nodes)
    {
        int length = nodes.Ratio * outputs;
        for (int run = 0; weight != 0 && run < nodes.Temperature * nodes.Density; run++)
        {
            Vectors.AddScaled(weight, fitted.Slice(run * length, length), Run(run / nodes.Density, run % nodes.Density));
        }
    }

    /// <summary>The outputs at one place of the ratio, and the slopes of those on capture. Its ratio is the distance from there.</summary>
    public CollisionSeries Tangent(double place)
    {
        var tangent = new CollisionSeries(terms with { Ratio = 2 }, outputs, outputs + CollisionEffects.OnCapture);
        double angle = Math.Acos(place);
        for (int degree = 0; degree < terms.Ratio; degree++)
        {
            double value = Math.Cos(degree * angle);
            double slope = degree * Math.Sin(degree * angle) / Math.Sin(angle);
            for (int run = 0; run < terms.Temperature * terms.Density; run++)
            {
                (int t, int n) = Math.DivRem(run, terms.Density);
                ReadOnlySpan<double> term = Run(t, n).Slice(degree * outputs, outputs);
                Vectors.AddScaled(value, term, tangent.Run(t, n));
                Vectors.AddScaled(slope, term[..CollisionEffects.OnCapture], tangent.Run(t, n)[outputs..]);
            }
        }

        return tangent;
    }

    /// <summary>Writes the outputs in pairs. It sums over T_r, then over the density, then over the ratio.</summary>
    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(in Places places, Span<Vector128<double>> pairs)
    {
        Span<double> basis = stackalloc double[3 * MostTerms];
        Span<double> ofDensity = basis[MostTerms..];
        Span<double> ofRatio = basis[(2 * MostTerms)..];
        Chebyshev.Basis(places.Temperature, basis[..Vectors.RoundUp(terms.Temperature, Lanes)]);
        Chebyshev.Basis(places.Density, ofDensity[..Vectors.RoundUp(terms.Density, Lanes)]);
        Chebyshev.Basis(places.Ratio, ofRatio[..Vectors.RoundUp(terms.Ratio, Lanes)]);

        Span<double> sums = stackalloc double[coefficients.Columns + runLength];
        Span<double> run = sums[coefficients.Columns..];
        RowSums.Weigh(basis[..terms.Temperature], coefficients.AllRows, coefficients.Stride, sums[..coefficients.Columns]);
        RowSums.Weigh(ofDensity[..terms.Density], sums, runLength, run);

        ReadOnlySpan<Vector128<double>> byDegree = MemoryMarshal.Cast<double, Vector128<double>>(run);
        int count = outputs / 2;
        for (int pair = 0; pair < count; pair++)
        {
            Vector128<double> sum = byDegree[pair];
            for (int degree = 1, index = count + pair; index < byDegree.Length; degree++, index += count)
            {
                sum += ofRatio[degree] * byDegree[index];
            }

            pairs[pair] = sum;
        }
    }

    private Span<double> Run(int temperature, int density) => coefficients.Row(temperature).Slice(density * runLength, runLength);
}
