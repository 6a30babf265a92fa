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

    // Helium leaves the equations once its ions are this share of the tolerance in x_e, and rare among its atoms too.
    private const double NegligibleHelium = 0.1;

    // What is then left of its lag behind equilibrium fades over this much of ln a, about as the equations would have it.
    private const double HeliumFadeTime = 0.01;

    // Below this atomic temperature, in kelvin, equilibrium leaves fewer than 1e-90 of helium's atoms ionized, which counts as none.
    private const double NeutralHeliumTemperature = 1000;

    private readonly Equilibrium equilibrium;
    private readonly double heliumEnd;
    private readonly double heliumLag;
    private readonly double heliumGone = double.PositiveInfinity;

    private GasHistory(Plasma plasma, Equilibrium equilibrium, Trajectory trajectory, double heliumEnd)
    {
        (Plasma, Trajectory, this.equilibrium, this.heliumEnd) = (plasma, trajectory, equilibrium, heliumEnd);
        if (double.IsFinite(heliumEnd))
        {
            Span<double> state = stackalloc double[plasma.Components];
            trajectory.State(heliumEnd, state);
            heliumLag = state[Plasma.Helium] - equilibrium.LogHeliumRatio(heliumEnd, Plasma.Split(state[Plasma.Hydrogen]).Ions);
            heliumGone = Math.Max(heliumEnd + 1, plasma.Universe.TimeAt(NeutralHeliumTemperature));
        }
    }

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
        var equilibrium = new Equilibrium(plasma);
        var equations = new PlasmaEquations(plasma, hydrogen, tolerance);
        equilibrium.Solve(universe.At(start), state);
        CheckTemperature(start, state[Plasma.Temperature]);
        equations.Settle(start, state);
        var integrator = new RadauIntegrator(equations, start, state, tolerance, FirstStep, LargestStep);
        Trajectory solution = integrator.Solution;
        double heliumEnd = double.PositiveInfinity;

        // Even a history that ends in the equilibrium era gets a step, so that its trajectory is never empty.
        until = Math.Max(until, Math.BitIncrement(start));
        for (int panel = 1; solution.End < until; panel++)
        {
            double edge = Math.Min(universe.TimeAt(PatchGrid.TopOfPanel(panel)), 0);
            while (solution.End < Math.Min(edge, until))
            {
                integrator.Step(edge, cancellation);
                solution.State(solution.End, state);
                CheckTemperature(solution.End, state[Plasma.Temperature]);
                if (equations.FollowsHelium && IsHeliumNegligible(plasma.Unpack(state), tolerance))
                {
                    equations.DropHelium();
                    heliumEnd = solution.End;
                }

                progress?.Report(new WorkProgress("Integrating", Math.Min(1, (solution.End - start) / (until - start))));
            }
        }

        return new GasHistory(plasma, equilibrium, solution, heliumEnd);

        void CheckTemperature(double time, double logRatio)
        {
            (double lowest, double highest) = hydrogen.LogRatioRange;
            if (logRatio < lowest || logRatio > highest)
            {
                throw new ComputationException(FormattableString.Invariant(
                    $"T_m / T_r reached {Math.Exp(logRatio):G3} at z = {Universe.RedshiftAt(time):G5}, outside the {Math.Exp(lowest):G2} to {Math.Exp(highest):G2} that the rates cover."));
            }
        }
    }

    /// <summary>The gas at a time ln a, up to the trajectory's end.</summary>
    public Gas At(double time)
    {
        Span<double> state = stackalloc double[Plasma.Components];
        if (time <= Trajectory.Start)
        {
            return equilibrium.Solve(Plasma.Universe.At(Math.Max(time, Plasma.Universe.TimeAt(HottestEquilibrium))), state);
        }

        Trajectory.State(time, state);
        if (!Plasma.IonizesHelium || time > heliumGone)
        {
            return Plasma.Unpack(state[..Plasma.Helium]);
        }

        if (time > heliumEnd)
        {
            double protons = Plasma.Split(state[Plasma.Hydrogen]).Ions;
            state[Plasma.Helium] = equilibrium.LogHeliumRatio(time, protons) + heliumLag * Math.Exp((heliumEnd - time) / HeliumFadeTime);
        }

        return equilibrium.WithDoublyIonizedHelium(Plasma.Unpack(state), time);
    }

    public double ElectronFraction(double z) => At(Universe.TimeOf(z)).Electrons;

    /// <summary>dx_p / d ln a, at a time within the trajectory. It has none of the cancellation of a difference of rates.</summary>
    public double ProtonSlope(double time)
    {
        Gas gas = At(time);
        return gas.Protons * gas.NeutralHydrogen * Trajectory.Derivative(time, Plasma.Hydrogen);
    }

    private static bool IsHeliumNegligible(in Gas gas, double tolerance) =>
        gas.SinglyIonizedHelium < NegligibleHelium * tolerance * Math.Min(gas.Electrons, 100 * gas.NeutralHelium);
}
