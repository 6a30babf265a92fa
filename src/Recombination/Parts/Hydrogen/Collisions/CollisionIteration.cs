using static System.FormattableString;

namespace Recombination;

/// <summary>
/// Finds the correction for a history's collisions. Each refinement measures, along the last pass, what the correction still
/// lacks. That shrinks about a thousandfold each time, so later ones need few points. Intervals of time that stay within
/// the table of the converged collisions need none, and those that leave it but cannot be computed keep its edge.
/// </summary>
internal sealed class CollisionIteration : IIteration
{
    private const int FewestNodes = 3;
    private const int MostNodes = 129;
    private const int ComparedTimes = 200;

    // Outside the table, a correction that needs more refinements than this is given up. Two are usual.
    private const int MostRefinementsOutside = 4;

    // A series' error oscillates, so x_e gathers less than its last two terms over this.
    private const double TailOverError = 10;

    // Where capture balances injected energy, x_e follows the error at once, as the root of the rate.
    private const double BalancedInfluence = 0.5;

    // x_e feels the transfer between 2s and 2p at most this share as strongly as their capture.
    private const double TransferShare = 0.3;

    // A gas is smooth if a series with this many nodes follows ln x_p and ln T_m this closely.
    private const int SurveyNodes = 65;
    private const double SmoothTail = 1e-5;

    // Atomic temperatures, in kelvin, that divide the history into equilibrium, the fall of x_e, freeze-out and cold gas.
    private static readonly double[] Divisions = [GasHistory.StartTemperature, 4600, 2200, 500, 25];

    private readonly SolveContext context;
    private readonly Collisions part;
    private readonly MultiLevelSolver solver;
    private readonly double accuracy;

    // The intervals' ends in ln a.
    private readonly double[] edges;
    private readonly bool[] isComputed;

    // When the gas left the table, for each interval in which it did.
    private readonly Dictionary<int, double> exits = [];
    private PiecewiseSeries correction;
    private int refinements;

    public CollisionIteration(Collisions part, SolveContext context)
    {
        this.context = context;
        this.part = part;
        solver = new MultiLevelSolver(Collisions.AtomFor(context.Model.Atom!, part.Options), context.Options.Solver, context.Work);
        accuracy = Math.Max(context.Options.Tolerance, FinestAccuracy);
        double end = Universe.TimeOf(context.Options.MinimumRedshift);
        edges = [.. Divisions.Select(context.TimeAt).Where(edge => edge < end), end];
        isComputed = new bool[Intervals];
        correction = PiecewiseSeries.Zero(edges, new CollisionCorrection(solver.Atom.Levels).Width);
        double[] times = new double[Intervals == 0 ? 0 : ComparedTimes + 1];
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = Math.Min(double.Lerp(edges[0], end, (double)i / ComparedTimes), end);
        }

        Times = times;
    }

    public string Name => "Collisions";

    public IReadOnlyList<double> Times { get; }

    public bool IsCostly => true;

    /// <summary>The rates have kinks and rounding noise, and the converged ones are no closer than this to their limit.</summary>
    public double FinestAccuracy => solver.Atom.IsInfinite ? 1e-6 : 1e-7;

    private int Intervals => edges.Length - 1;

    public IModelPart Refine(Pass pass)
    {
        var table = TabulatedCollisions.For(part.Options, context);
        if (table is null)
        {
            Array.Fill(isComputed, true);
        }
        else
        {
            FindExits(table, pass);
            if (exits.Count == 0)
            {
                return part;
            }

            if (refinements >= MostRefinementsOutside)
            {
                Array.Clear(isComputed);
            }
        }

        refinements++;
        try
        {
            correction = correction.Plus(Remainder(pass));
        }
        catch (ComputationException) when (table is not null)
        {
            Array.Clear(isComputed);
        }

        // The history warns of an exit that is not computed.
        bool[] computed = [.. isComputed];
        double? heldFrom = exits.Where(exit => !computed[exit.Key]).Min(exit => (double?)exit.Value);
        return new CollisionsAlongHistory(correction, computed, part) { HeldFrom = heldFrom };
    }

    private static Gas OutOfEquilibrium(Gas gas)
    {
        double least = CollisionCorrection.SmallestLogRatio;
        return Math.Abs(gas.LogTemperatureRatio) >= least
            ? gas
            : gas with { LogTemperatureRatio = -least, TemperatureRatio = Math.Exp(-least) };
    }

    private void FindExits(TabulatedCollisions table, Pass pass)
    {
        bool IsOutside(double time) => !table.Covers(context.EpochAt(time), pass.GasAt(time));

        // The gas is smooth within a step, so it cannot go far outside between two of their edges. Most histories need no more.
        double[] stepEdges = [.. pass.History.StepEdges];
        double[] strays = Array.FindAll(stepEdges, time => IsOutside(Math.Min(time, edges[^1])));
        IEnumerable<double> times = strays.Length == 0 ? [] : Times.Concat(edges).Concat(strays.Where(time => time < edges[^1]));
        foreach (double time in times.Where(IsOutside).Order())
        {
            int interval = correction.IntervalOf(time);
            if (exits.TryAdd(interval, time))
            {
                isComputed[interval] = IsSmooth(pass, interval);
            }
        }
    }

    // A caller's source that jumps leaves a kink, which no number of eliminations would resolve.
    private bool IsSmooth(Pass pass, int interval)
    {
        double[] series = PiecewiseSeries.Fit(
        [
            .. from time in PiecewiseSeries.Nodes(edges, interval, SurveyNodes)
               let gas = pass.GasAt(Math.Min(time, edges[^1]))
               select new[] { Math.Log(gas.Protons), gas.LogTemperatureRatio },
        ]);
        return series[^8..].Max(Math.Abs) < SmoothTail;
    }

    // The series of what the correction lacks. Each interval's nodes are doubled, keeping the old ones, until its series is resolved.
    private double[][] Remainder(Pass pass)
    {
        var measured = new Dictionary<double, double[]>();
        double[][] series = [.. isComputed.Select(_ => Array.Empty<double>())];
        int[] open = [.. Enumerable.Range(0, Intervals).Where(interval => isComputed[interval])];
        for (int nodes = FewestNodes; open.Length > 0; nodes = 2 * nodes - 1)
        {
            if (nodes > MostNodes)
            {
                double temperature = context.EpochAt(edges[open[0]]).AtomicTemperature;
                throw new ConvergenceException(
                    Invariant($"The correction for collisions is not smooth to {accuracy:G2} below T_r = {temperature:G4} K. ")
                    + "Use smaller scales or a looser tolerance.");
            }

            double[] wanted = [.. open.SelectMany(interval => PiecewiseSeries.Nodes(edges, interval, nodes)).Except(measured.Keys)];
            foreach ((double node, double[] whole) in wanted.Zip(Measure(pass, wanted)))
            {
                measured[node] = whole;
            }

            foreach (int interval in open)
            {
                double[] Lacking(double node) => [.. measured[node].Zip(correction.Evaluate(interval, node), (whole, had) => whole - had)];

                series[interval] = PiecewiseSeries.Fit(Array.ConvertAll(PiecewiseSeries.Nodes(edges, interval, nodes), Lacking));
            }

            open = Array.FindAll(open, interval => !(Error(series[interval], pass, interval) < accuracy));
        }

        return series;
    }

    private double[][] Measure(Pass pass, double[] times)
    {
        Colliders PlasmaAt(double time) =>
            Collisions.CollidersIn(context.EpochAt(time), OutOfEquilibrium(pass.GasAt(time)), context.Cosmology);

        Colliders[] plasmas = Array.ConvertAll(times, time => PlasmaAt(Math.Min(time, edges[^1])));
        return solver.MeasureCollisions(plasmas, part.Options.Scales, Invariant($"Collisions, pass {refinements}"));
    }

    // From the last two terms for 2s and 2p, which carry nearly all recombinations. Ionization counts most at the hot end.
    private double Error(double[] series, Pass pass, int interval)
    {
        int last = series.Length - correction.Width;
        double Tail(int index) => Math.Abs(series[last + index]) + Math.Abs(series[last - correction.Width + index]);

        int levels = solver.Atom.Levels.Count;
        double logRatio = Math.Abs(pass.GasAt(edges[interval]).LogTemperatureRatio);
        double ofContinuum = Enumerable.Range(0, Math.Min(levels, 2)).Max(i => Tail(i) + logRatio * Tail(correction.Width / 2 + i));
        double ofTransfer = levels > 1 ? TransferShare * Tail(levels) : 0;
        return (ofContinuum + ofTransfer) * Influence(pass, interval);
    }

    // An error in the rates moves ln x_p by no more than that fraction of the way that it travels, or that injected energy pushes it.
    private double Influence(Pass pass, int interval)
    {
        double travel = Math.Abs(Math.Log(pass.GasAt(edges[interval]).Protons / pass.GasAt(edges[interval + 1]).Protons));
        double push = PiecewiseSeries.Nodes(edges, interval, SurveyNodes).Average(time => InjectedSlope(pass, Math.Min(time, edges[^1])));
        return Math.Min(BalancedInfluence, (Math.Min(1, travel) + push * (edges[interval + 1] - edges[interval])) / TailOverError);
    }

    // What injected energy adds to d ln x_p / d ln a.
    private double InjectedSlope(Pass pass, double time)
    {
        Epoch epoch = context.EpochAt(time);
        Gas gas = pass.GasAt(time);
        return Math.Abs(pass.History.Plasma.Deposition.At(epoch, gas).Ionization) * gas.NeutralHydrogen / (gas.Protons * epoch.HubbleRate);
    }
}
