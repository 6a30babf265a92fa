namespace Recombination.Core;

/// <summary>
/// Many functions of one variable, as Chebyshev series on adjoining intervals. Outside them each keeps its end value. Immutable.
/// </summary>
/// <param name="edges">The intervals' ends, in rising order.</param>
/// <param name="coefficients">For each interval, one row of all the functions for each degree.</param>
/// <param name="width">The number of functions.</param>
internal sealed class PiecewiseSeries(double[] edges, double[][] coefficients, int width)
{
    public int Width => width;

    /// <summary>Functions that are zero everywhere.</summary>
    public static PiecewiseSeries Zero(double[] edges, int width) =>
        new(edges, [.. edges.Skip(1).Select(_ => Array.Empty<double>())], width);

    /// <summary>The Chebyshev nodes of an interval, both ends included.</summary>
    public static double[] Nodes(double[] edges, int interval, int count) =>
    [
        .. from index in Enumerable.Range(0, count)
           select double.Lerp(edges[interval], edges[interval + 1], (1 + Chebyshev.Node(index, count)) / 2),
    ];

    /// <summary>The coefficients for one interval, from the functions' values at each of its nodes.</summary>
    public static double[] Fit(IReadOnlyList<double[]> nodes)
    {
        double[] rows = [.. nodes.SelectMany(values => values)];
        Chebyshev.Fit(rows, nodes.Count);
        return rows;
    }

    /// <summary>The sum with other series on the same intervals, of any degree.</summary>
    public PiecewiseSeries Plus(double[][] others)
    {
        return new(edges, [.. coefficients.Zip(others, Sum)], width);

        static double[] Sum(double[] own, double[] other)
        {
            int length = Math.Max(own.Length, other.Length);
            return [.. Enumerable.Range(0, length).Select(i => own.ElementAtOrDefault(i) + other.ElementAtOrDefault(i))];
        }
    }

    /// <summary>Each function's integral over all the intervals.</summary>
    public double[] Integrals()
    {
        double[] integrals = new double[width];
        foreach ((int interval, double[] rows) in coefficients.Index())
        {
            for (int i = 0; i < rows.Length; i++)
            {
                int degree = i / width;
                if (degree % 2 == 0)
                {
                    integrals[i % width] += rows[i] * (edges[interval + 1] - edges[interval]) / (1 - degree * degree);
                }
            }
        }

        return integrals;
    }

    public double[] Evaluate(double x) => Evaluate(IntervalOf(x), x);

    /// <summary>One interval's own values, which at its edges may differ from its neighbors'.</summary>
    public double[] Evaluate(int interval, double x)
    {
        double[] values = new double[width];
        Evaluate(interval, x, values);
        return values;
    }

    /// <summary>The interval that holds x, or the nearest one. An edge belongs to the interval before it.</summary>
    public int IntervalOf(double x)
    {
        int interval = 0;
        while (interval < coefficients.Length - 1 && x > edges[interval + 1])
        {
            interval++;
        }

        return interval;
    }

    public void Evaluate(double x, Span<double> values) => Evaluate(IntervalOf(x), x, values);

    private void Evaluate(int interval, double x, Span<double> values)
    {
        double[] rows = coefficients[interval];
        Span<double> basis = stackalloc double[rows.Length / width];
        Chebyshev.Basis(Math.Clamp(2 * (x - edges[interval]) / (edges[interval + 1] - edges[interval]) - 1, -1, 1), basis);
        values.Clear();
        for (int degree = 0; degree < basis.Length; degree++)
        {
            ReadOnlySpan<double> row = rows.AsSpan(degree * width, width);
            for (int i = 0; i < row.Length; i++)
            {
                values[i] += basis[degree] * row[i];
            }
        }
    }
}
