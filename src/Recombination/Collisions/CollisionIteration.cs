namespace Recombination;

/// <summary>
/// Finds a history and the correction for its collisions together. Each pass measures, along the last history, what the
/// correction still lacks. That shrinks about a thousandfold a pass, so later passes need few points.
/// </summary>
internal sealed class CollisionIteration
{
    // The correction is held to the tolerance, but to no less than this in x_e: the rates have kinks and rounding noise.
    private const double FinestAccuracy = 1e-7;

    private const int MostPasses = 12, FewestNodes = 3, MostNodes = 129;

    // The error of a series, as x_e feels it, stays under its last two terms over this.
    private const double TailOverError = 10;
    private const int ComparedTimes = 200;

    // Atomic temperatures, in kelvin, that divide the history into equilibrium, the fall of x_e, freeze-out and cold gas.
    private static readonly double[] Divisions = [GasHistory.StartTemperature, 4600, 2200, 500, 25];

    private readonly HistorySolver solver;
    private readonly Func<PiecewiseSeries?, HistorySolver> solverWith;
    private readonly double accuracy;

    // The intervals' ends in -ln(T_r / K), which is ln a less this time.
    private readonly double[] edges;
    private readonly double timeAtOneKelvin;

    /// <param name="solverWith">Makes the solver of a model with collisions, for a given correction to its rates or for none.</param>
    public CollisionIteration(Func<PiecewiseSeries?, HistorySolver> solverWith)
    {
        (this.solverWith, solver) = (solverWith, solverWith(null));
        accuracy = Math.Max(solver.Options.Tolerance, FinestAccuracy);
        timeAtOneKelvin = solver.Plasma.Universe.TimeAt(1);
        double end = Universe.TimeOf(solver.Options.MinimumRedshift) - timeAtOneKelvin;
        edges = [.. Divisions.Select(temperature => -Math.Log(temperature)).Where(edge => edge < end), end];
    }

    private int Intervals => edges.Length - 1;

    public RecombinationHistory Solve()
    {
        RecombinationHistory history = solver.Solve();
        if (Intervals == 0)
        {
            return history;
        }

        var sampler = new CollisionSampler(solver);
        PiecewiseSeries correction = PiecewiseSeries.Zero(edges, sampler.Width);
        double change = 0;
        for (int pass = 1; pass <= MostPasses; pass++)
        {
            correction = correction.Plus(Remainder(sampler, history.Gas, correction, FormattableString.Invariant($"Collisions, pass {pass}")));
            RecombinationHistory next = solverWith(correction).Solve();
            (double before, change) = (change, LargestChange(history.Gas, next.Gas));
            history = next;

            // The changes fall geometrically, so the next would be about change^2 / before.
            if (change < accuracy || TailOverError * change * change < accuracy * before)
            {
                return history;
            }
        }

        throw new ConvergenceException(FormattableString.Invariant(
            $"Collisions still changed x_e by {change:G2} in pass {MostPasses}, where {accuracy:G2} was needed. Use smaller scales or a looser tolerance."));
    }

    // The series of what a correction lacks. Each interval's nodes are doubled, keeping the old ones, until its series is resolved.
    private double[][] Remainder(CollisionSampler sampler, GasHistory history, PiecewiseSeries correction, string stage)
    {
        var lacking = new Dictionary<double, double[]>();
        double[][] series = new double[Intervals][];
        int[] open = [.. Enumerable.Range(0, Intervals)];
        for (int nodes = FewestNodes; open.Length > 0; nodes = 2 * nodes - 1)
        {
            if (nodes > MostNodes)
            {
                throw new ConvergenceException(FormattableString.Invariant(
                    $"The correction for collisions is not smooth to {accuracy:G2} below T_r = {Math.Exp(-edges[open[0]]):G4} K. Use smaller scales or a looser tolerance."));
            }

            double[] wanted = [.. open.SelectMany(interval => PiecewiseSeries.Nodes(edges, interval, nodes)).Except(lacking.Keys)];
            foreach ((double node, double[] measured) in wanted.Zip(sampler.Measure(history, Array.ConvertAll(wanted, TimeOf), stage)))
            {
                lacking[node] = [.. measured.Zip(correction.Evaluate(node), (whole, part) => whole - part)];
            }

            foreach (int interval in open)
            {
                series[interval] = PiecewiseSeries.Fit([.. PiecewiseSeries.Nodes(edges, interval, nodes).Select(node => lacking[node])]);
            }

            open = Array.FindAll(open, interval => !(Tail(series[interval], sampler) * Influence(history, interval) < TailOverError * accuracy));
        }

        return series;
    }

    // The last two terms in the gains of capture to 2s and 2p, which carry nearly all recombinations.
    private static double Tail(double[] series, CollisionSampler sampler) =>
        Enumerable.Range(0, 2).Max(level => Math.Abs(series[series.Length - sampler.Width + level]) + Math.Abs(series[series.Length - 2 * sampler.Width + level]));

    // An error in the rates moves ln x_p by no more than that fraction of the way that it travels.
    private double Influence(GasHistory history, int interval) =>
        Math.Min(1, Math.Abs(Math.Log(history.At(TimeOf(edges[interval])).Protons / history.At(TimeOf(edges[interval + 1])).Protons)));

    private double LargestChange(GasHistory first, GasHistory second) =>
        Enumerable.Range(0, ComparedTimes + 1).Select(i => TimeOf(double.Lerp(edges[0], edges[^1], (double)i / ComparedTimes)))
            .Max(time => Math.Abs(first.At(time).Electrons / second.At(time).Electrons - 1));

    private double TimeOf(double node) => Math.Min(node + timeAtOneKelvin, Universe.TimeOf(solver.Options.MinimumRedshift));
}
