namespace Recombination;

/// <summary>One pass of the gas through time, from equilibrium on.</summary>
internal sealed class GasIntegrator(Plasma plasma, IKinetics hydrogen, double tolerance)
{
    private const double FirstStep = 0.05;
    private const double LargestStep = 1.5;

    // A caller's function of z may hold a burst that a long step would jump over. With these, one stage falls in every 1% of 1 + z.
    private const double LargestStepForCallers = 0.03;

    // Helium leaves the equations once its ions are this share of the tolerance in x_e, and rare among its atoms too.
    private const double NegligibleHelium = 0.1;

    // The gas starts in equilibrium only if Compton scattering is this much faster than the expansion. It is usually 1e7 times.
    private const double LeastCoupling = 100;

    private readonly Universe universe = plasma.Universe;
    private readonly PlasmaEquations equations = new(plasma, hydrogen, tolerance);

    /// <summary>
    /// Integrates until a step passes the given time. Steps do not depend on that time, so neither does the history.
    /// They end on the edges of the rate table's panels, so that no panel is built before it is needed.
    /// </summary>
    public GasHistory Integrate(double until, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        double start = universe.TimeAt(GasHistory.StartTemperature);
        Span<double> state = stackalloc double[plasma.Components];
        var equilibrium = new Equilibrium(plasma);
        Begin(equilibrium, universe.At(start), state);
        double largestStep = plasma.HasCallersFunction ? LargestStepForCallers : LargestStep;
        var integrator = new RadauIntegrator(equations, start, state, tolerance, Math.Min(FirstStep, largestStep), largestStep);
        Trajectory solution = integrator.Solution;
        double heliumEnd = double.PositiveInfinity;

        // Even a history that ends in the equilibrium era gets a step, so that its trajectory is never empty.
        until = Math.Max(until, Math.BitIncrement(start));
        for (int panel = 1; solution.End < until; panel++)
        {
            double edge = Math.Min(universe.TimeAt(PatchGrid.TopOfPanel(panel)), 0);
            while (solution.End < Math.Min(edge, until))
            {
                Step(integrator, edge, cancellation);
                solution.State(solution.End, state);
                CheckTemperature(solution.End, state[Plasma.Temperature]);
                if (equations.FollowsHelium && IsHeliumNegligible(plasma.Unpack(state)))
                {
                    equations.DropHelium();
                    heliumEnd = solution.End;
                }

                progress?.Report(new WorkProgress("Integrating", Math.Min(1, (solution.End - start) / (until - start))));
            }
        }

        return new GasHistory(plasma, equilibrium, solution, heliumEnd);
    }

    private void Begin(Equilibrium equilibrium, in Epoch epoch, Span<double> state)
    {
        if (universe.Cosmology.CustomHubbleRate is not null && plasma.Couplings(epoch, electrons: 1, heat: 0).Compton < LeastCoupling)
        {
            throw new CallbackException(FormattableString.Invariant(
                $"CustomHubbleRate returned {epoch.HubbleRate:G4} at z = {epoch.Redshift:G5}, too fast for the gas to start in equilibrium. Its unit is 1/s, not km/s/Mpc."));
        }

        equilibrium.Solve(epoch, state);
        CheckTemperature(epoch.Time, state[Plasma.Temperature]);
        equations.Settle(epoch.Time, state);
    }

    private void Step(RadauIntegrator integrator, double limit, CancellationToken cancellation)
    {
        double time = integrator.Solution.End;
        try
        {
            integrator.Step(limit, cancellation);
        }
        catch (ConvergenceException error)
        {
            const string Advice = "Try a looser one or, if a function that you supplied jumps or is noisy there, smooth it.";
            throw new ConvergenceException(
                FormattableString.Invariant($"The gas could not be followed past z = {Universe.RedshiftAt(time):G6} at a tolerance of {tolerance:G3}. {Advice}"), error);
        }
    }

    private bool IsHeliumNegligible(in Gas gas) => gas.SinglyIonizedHelium < NegligibleHelium * tolerance * Math.Min(gas.Electrons, 100 * gas.NeutralHelium);

    private void CheckTemperature(double time, double logRatio)
    {
        (double lowest, double highest) = hydrogen.LogRatioRange;
        if (logRatio < lowest || logRatio > highest)
        {
            throw new ComputationException(FormattableString.Invariant(
                $"The gas was {(logRatio > 0 ? "heated" : "cooled")} to T_m / T_r = {Math.Exp(logRatio):G3} at z = {Universe.RedshiftAt(time):G5}, outside the {Math.Exp(lowest):G2} to {Math.Exp(highest):G2} that the rates cover. Inject less energy, or end the history above that redshift."));
        }
    }
}
