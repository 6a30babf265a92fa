namespace Recombination.Core;

/// <summary>Interpolation on Chebyshev-Lobatto nodes, which include both ends, so neighboring intervals join exactly.</summary>
internal static class Chebyshev
{
    /// <summary>A node in [-1, 1], counted upward. Going from n to 2n - 1 nodes keeps the old ones bit for bit.</summary>
    public static double Node(int index, int count) => -double.CosPi((double)index / (count - 1));

    /// <summary>Turns values at the nodes into coefficients, in place, for many functions at once: one row a node.</summary>
    public static void Fit(Span<double> rows, int count)
    {
        int width = rows.Length / count;
        int last = count - 1;
        double[] values = rows.ToArray();
        rows.Clear();
        for (int degree = 0; degree < count; degree++)
        {
            Span<double> row = rows.Slice(degree * width, width);
            double scale = (degree == 0 || degree == last ? 1.0 : 2.0) / last;
            for (int node = 0; node < count; node++)
            {
                double weight = scale * (node == 0 || node == last ? 0.5 : 1) * double.CosPi((double)(degree * (last - node) % (2 * last)) / last);
                for (int i = 0; i < width; i++)
                {
                    row[i] += weight * values[node * width + i];
                }
            }
        }
    }

    /// <summary>Fills the span with T_0(x), T_1(x), and so on.</summary>
    public static void Basis(double x, Span<double> polynomials)
    {
        double current = 1, previous = x, twice = 2 * x;
        for (int degree = 0; degree < polynomials.Length; degree++)
        {
            polynomials[degree] = current;
            (current, previous) = (double.MultiplyAddEstimate(twice, current, -previous), current);
        }
    }
}
