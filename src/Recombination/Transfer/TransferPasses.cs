namespace Recombination;

/// <summary>Alternates between the history and its non-thermal radiation until x_e no longer changes.</summary>
internal static class TransferPasses
{
    private const int MostPasses = 40;

    // A pass need only be integrated this much more closely than the last one changed x_e.
    private const double ToleranceOverChange = 1e-3;
    private const double LoosestTolerance = 1e-5;

    // Two integrations may differ by a few tolerances through their choice of steps alone.
    private const double SettledChange = 4;

    /// <summary>The converged history, and the flows that it was integrated with.</summary>
    /// <param name="solver">The cosmology, the options, and where progress goes.</param>
    /// <param name="radiation">What gives the flows of a history.</param>
    /// <param name="kineticsWith">Makes the kinetics that include given flows, or none.</param>
    /// <exception cref="ConvergenceException">The passes do not settle.</exception>
    public static (GasHistory History, NonThermalFlows Flows) Converge(
        HistorySolver solver, IRadiation radiation, Func<NonThermalFlows?, MultiLevelKinetics> kineticsWith)
    {
        double goal = solver.Options.Tolerance, until = Math.Max(Universe.TimeOf(solver.Options.MinimumRedshift), radiation.Times[^1]);
        CancellationToken cancellation = solver.Work.Cancellation;
        var electrons = new double[radiation.Times.Length];
        NonThermalFlows? flows = null;
        double change = 1;
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double tolerance = Math.Max(goal, Math.Min(LoosestTolerance, ToleranceOverChange * change));
            bool mayBeLast = flows is not null && tolerance == goal;
            MultiLevelKinetics kinetics = kineticsWith(flows);
            GasHistory history = new GasIntegrator(solver.Plasma, kinetics, tolerance).Integrate(mayBeLast ? until : radiation.Times[^1], null, cancellation);
            change = Update(electrons, history, radiation.Times);
            if (mayBeLast && change <= SettledChange * goal)
            {
                solver.Work.Progress?.Report(new WorkProgress(radiation.Name, 1));
                return (history, flows!);
            }

            solver.Work.Progress?.Report(new WorkProgress(radiation.Name, (pass + 1.0) / (pass + 3)));
            flows = radiation.Radiate(history, kinetics, flows, cancellation);
        }

        throw new ConvergenceException(FormattableString.Invariant(
            $"{radiation.Name} did not converge: after {MostPasses} passes x_e still changed by {change:G2} of itself, against a tolerance of {goal:G2}."));
    }

    // Replaces the last pass's x_e by this one's, and returns the largest relative change.
    private static double Update(double[] electrons, GasHistory history, double[] times)
    {
        double change = 0;
        for (int k = 0; k < times.Length; k++)
        {
            double value = history.At(times[k]).Electrons;
            change = Math.Max(change, Math.Abs(1 - electrons[k] / value));
            electrons[k] = value;
        }

        return change;
    }
}
