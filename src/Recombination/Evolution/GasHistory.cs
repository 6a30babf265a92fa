namespace Recombination;

/// <summary>The gas through time: in equilibrium while it is hot, and integrated from then on. Immutable and thread-safe.</summary>
internal sealed class GasHistory
{
    /// <summary>The atomic temperature at which the integration starts, in kelvin.</summary>
    public const double StartTemperature = PatchGrid.HottestTemperature;

    // Above this every atom is stripped, and the non-relativistic Saha equation would only go astray.
    private const double HottestEquilibrium = 1e8;
    private const double FirstStep = 0.02;
    private const double LargestStep = 0.75;

    private GasHistory(Plasma plasma, Trajectory trajectory) => (Plasma, Trajectory) = (plasma, trajectory);

    public Plasma Plasma { get; }

    /// <summary>The integrated part, in the variables of <see cref="Plasma"/> against ln a.</summary>
    public Trajectory Trajectory { get; }

    /// <summary>
    /// Integrates until a step passes the given time. Steps do not depend on that time, so neither does the history.
    /// They end on the edges of the rate table's panels, so that no panel is built before it is needed.
    /// </summary>
    public static GasHistory Integrate(Plasma plasma, IKinetics hydrogen, double until, double tolerance, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Universe universe = plasma.Universe;
        double start = universe.TimeAt(StartTemperature);
        Span<double> state = stackalloc double[plasma.Components];
        plasma.Equilibrium(universe.At(start), state);
        var integrator = new RadauIntegrator(new PlasmaEquations(plasma, hydrogen), start, state, tolerance, FirstStep, LargestStep);
        Trajectory solution = integrator.Solution;
        (double lowest, double highest) = hydrogen.LogRatioRange;
        for (int panel = 1; solution.End < until; panel++)
        {
            double edge = Math.Min(universe.TimeAt(PatchGrid.TopOfPanel(panel)), 0);
            while (solution.End < Math.Min(edge, until))
            {
                integrator.Step(edge, cancellation);
                solution.State(solution.End, state);
                if (state[Plasma.Temperature] < lowest || state[Plasma.Temperature] > highest)
                {
                    throw new ComputationException(FormattableString.Invariant(
                        $"T_m / T_r reached {Math.Exp(state[Plasma.Temperature]):G3} at z = {universe.At(solution.End).Redshift:G5}, outside the {Math.Exp(lowest):G2} to {Math.Exp(highest):G2} that the rates cover."));
                }

                progress?.Report(new WorkProgress("Integrating", Math.Min(1, (solution.End - start) / (until - start))));
            }
        }

        return new GasHistory(plasma, solution);
    }

    /// <summary>The gas at a time ln a, up to the trajectory's end.</summary>
    public Gas At(double time)
    {
        Span<double> state = stackalloc double[Plasma.Components];
        if (time > Trajectory.Start)
        {
            Trajectory.State(time, state);
        }
        else
        {
            Plasma.Equilibrium(Plasma.Universe.At(Math.Max(time, Plasma.Universe.TimeAt(HottestEquilibrium))), state);
        }

        return Plasma.Unpack(state);
    }

    /// <summary>dx_p / d ln a, at a time within the trajectory. It has none of the cancellation of a difference of rates.</summary>
    public double ProtonSlope(double time)
    {
        Gas gas = At(time);
        return gas.Protons * gas.NeutralHydrogen * Trajectory.Derivative(time, Plasma.Hydrogen);
    }
}
