using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;
using static Recombination.Core.PhysicalConstants;

namespace Recombination;

/// <summary>
/// The Thomson and drag depths of a history, counted from today, against ln(1 + z). They are summed once over panels within
/// which x_e is smooth, so a look-up integrates over part of one panel. Immutable.
/// </summary>
internal sealed class ScatteringDepths
{
    public const double HighestRedshift = 1e9;

    private const double WidestPanel = 0.25;

    // He III recombines within this span of ln(1 + z) before the integration starts, and needs narrow panels.
    private const double DoublyIonizedSpan = 1.2, DoublyIonizedPanel = 0.05;

    private static readonly GaussLegendreRule Rule = new(0, 1, 8);

    private readonly Universe universe;
    private readonly GasHistory gas;
    private readonly TanhReionization? reionization;
    private readonly double[] edges;
    private readonly (double Thomson, double Drag)[] totals;

    public ScatteringDepths(GasHistory gas, TanhReionization? reionization)
    {
        (universe, this.gas, this.reionization) = (gas.Plasma.Universe, gas, reionization);
        edges = [.. PanelEdges()];
        totals = new (double, double)[edges.Length];
        for (int panel = 0; panel < edges.Length - 1; panel++)
        {
            totals[panel + 1] = Extend(panel, edges[panel + 1]);
        }
    }

    /// <summary>The redshift at which the Thomson depth is 1.</summary>
    public double LastScattering => UnitDepthRedshift(depths => depths.Thomson);

    /// <summary>The redshift at which the drag depth is 1.</summary>
    public double EndOfDrag => UnitDepthRedshift(depths => depths.Drag);

    /// <summary>The redshift at which the visibility is greatest.</summary>
    public double VisibilityPeak
    {
        get
        {
            int best = Enumerable.Range(0, edges.Length).MaxBy(edge => Visibility(edges[edge], totals[edge].Thomson));
            double peak = GoldenSection.Minimum(x => -Visibility(x), edges[Math.Max(best - 1, 0)], edges[Math.Min(best + 1, edges.Length - 1)]);
            return Elementary.ExpMinusOne(peak);
        }
    }

    public (double Thomson, double Drag) At(double logStretch)
    {
        int index = Array.BinarySearch(edges, logStretch);
        return index >= 0 ? totals[index] : Extend(~index - 1, logStretch);
    }

    /// <summary>The chance that a photon last scattered there, for each unit of conformal time, in 1/Mpc.</summary>
    public double Visibility(double logStretch) => Visibility(logStretch, At(logStretch).Thomson);

    private double Visibility(double logStretch, double depth)
    {
        Epoch epoch = universe.At(-logStretch);
        return Rate(epoch) * epoch.HubbleRate / (1 + epoch.Redshift) * (Megaparsec / SpeedOfLight) * Math.Exp(-depth);
    }

    private double Rate(in Epoch epoch)
    {
        Gas plain = gas.IonsAt(epoch.Time);
        return (reionization?.Apply(epoch.Redshift, plain) ?? plain).Electrons * universe.ScatteringsPerExpansion(epoch);
    }

    private (double Thomson, double Drag) Extend(int panel, double to)
    {
        (double thomson, double drag) = totals[panel];
        double width = to - edges[panel];
        for (int node = 0; node < Rule.Order; node++)
        {
            Epoch epoch = universe.At(-(edges[panel] + width * Rule.GetAbscissa(node)));
            double part = width * Rule.GetWeight(node) * Rate(epoch);
            thomson += part;
            drag += part / universe.Expansion.BaryonLoading(epoch.Redshift);
        }

        return (thomson, drag);
    }

    private double UnitDepthRedshift(Func<(double Thomson, double Drag), double> depth)
    {
        int above = Array.FindIndex(totals, total => depth(total) >= 1);
        return above > 0 && Brent.TryFindRoot(x => depth(At(x)) - 1, edges[above - 1], edges[above], 1e-12, 100, out double root)
            ? Elementary.ExpMinusOne(root)
            : throw new ComputationException(FormattableString.Invariant($"The gas does not reach a depth of 1 below z = {HighestRedshift:G}."));
    }

    private List<double> PanelEdges()
    {
        List<double> breaks = [Math.Log(1 + HighestRedshift), .. reionization?.Edges.Select(Elementary.LogOnePlus) ?? []];
        foreach (double time in gas.StepEdges)
        {
            breaks.Add(-time);
        }

        for (double offset = DoublyIonizedPanel; offset < DoublyIonizedSpan; offset += DoublyIonizedPanel)
        {
            breaks.Add(offset - gas.Trajectory.Start);
        }

        if (universe.Cosmology.CustomHubbleRate is not null)
        {
            // The steps need not show where a caller's H(z) jumps. Its logarithm weighs all epochs alike.
            breaks.AddRange(Quadrature.Refine(x => Math.Log(universe.At(-x).HubbleRate), [0, breaks[0]], 1e-11));
        }

        List<double> result = [0];
        foreach (double to in breaks.Order())
        {
            double from = result[^1];
            int pieces = (int)Math.Ceiling((to - from) / WidestPanel);
            result.AddRange(Enumerable.Range(1, pieces).Select(piece => piece == pieces ? to : double.Lerp(from, to, (double)piece / pieces)));
        }

        return result;
    }
}
