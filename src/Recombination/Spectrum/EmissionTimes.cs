namespace Recombination;

/// <summary>The times at which emission is computed: Chebyshev nodes in ln a, on intervals that are short where it changes fast.</summary>
internal sealed class EmissionTimes
{
    // The atomic temperature at which each interval starts, in kelvin, and its number of nodes.
    // Before the first, fewer than 1e-5 of the atoms have formed in any allowed cosmology.
    private static readonly (double Temperature, int Nodes)[] Intervals = [(7000, 9), (5200, 11), (4300, 11), (3600, 11), (2800, 13), (1500, 11), (500, 7), (60, 7)];

    private readonly double[] edges;

    public EmissionTimes(Universe universe)
    {
        edges = [.. Intervals.Select(interval => universe.TimeAt(interval.Temperature)).Where(time => time < 0), 0];
        Times = [.. Enumerable.Range(0, edges.Length - 1).SelectMany(interval =>
            Enumerable.Range(0, Intervals[interval].Nodes - 1).Select(node => PiecewiseSeries.Node(edges, interval, node, Intervals[interval].Nodes))), 0];
    }

    /// <summary>The values of ln a, in rising order up to 0.</summary>
    public double[] Times { get; }

    /// <summary>The smooth functions that take the given values, one array of them for each of <see cref="Times"/>.</summary>
    public PiecewiseSeries Interpolate(double[][] values)
    {
        double[][] coefficients = new double[edges.Length - 1][];
        for (int interval = 0, first = 0; interval < coefficients.Length; first += Intervals[interval++].Nodes - 1)
        {
            coefficients[interval] = PiecewiseSeries.Fit(new ArraySegment<double[]>(values, first, Intervals[interval].Nodes));
        }

        return new PiecewiseSeries(edges, coefficients, values[0].Length);
    }
}
