using static System.FormattableString;

namespace Recombination;

/// <summary>Alternates between the history and its non-thermal radiation until x_e no longer changes.</summary>
/// <param name="plasma">The gas and its cosmology.</param>
/// <param name="kineticsWith">Makes the kinetics that include given flows, or none.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class TransferPasses(Plasma plasma, Func<NonThermalFlows?, MultiLevelKinetics> kineticsWith, CancellationToken cancellation)
{
    private const int MostPasses = 40;

    // A pass need only be integrated this much more closely than the last one changed x_e.
    private const double ToleranceOverChange = 1e-3;
    private const double LoosestTolerance = 1e-5;

    // Two integrations may differ by a few tolerances through their choice of steps alone.
    private const double SettledChange = 4;

    // The radiation's time step is short enough once halving it changes x_e by less than this.
    private const double ResolvedChange = 1e-4;
    private const int MostSubsteps = 64;

    /// <summary>The converged history, and the flows that it was integrated with.</summary>
    /// <param name="radiation">What gives the flows of a history.</param>
    /// <param name="goal">The relative error allowed in x_e.</param>
    /// <param name="until">The time ln a to reach. The radiation's last time is reached in any case.</param>
    /// <param name="progress">Told of each pass.</param>
    /// <exception cref="ConvergenceException">The passes do not settle.</exception>
    public (GasHistory History, NonThermalFlows Flows) Converge(IRadiation radiation, double goal, double until, IProgress<WorkProgress>? progress)
    {
        double[] times = radiation.Times, electrons = new double[times.Length];
        NonThermalFlows? flows = null;
        double change = 1;
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double tolerance = Math.Max(goal, Math.Min(LoosestTolerance, ToleranceOverChange * change));
            bool mayBeLast = flows is not null && tolerance == goal;
            MultiLevelKinetics kinetics = kineticsWith(flows);
            GasHistory history = new GasIntegrator(plasma, kinetics, tolerance).Integrate(mayBeLast ? Math.Max(until, times[^1]) : times[^1], null, cancellation);
            (double[] before, electrons) = (electrons, Electrons(history, times));
            change = LargestChange(before, electrons).Change;
            if (mayBeLast && change <= SettledChange * goal)
            {
                progress?.Report(new WorkProgress(radiation.Name, 1));
                return (history, flows!);
            }

            progress?.Report(new WorkProgress(radiation.Name, (pass + 1.0) / (pass + 3)));
            flows = radiation.Radiate(history, kinetics, flows, cancellation);
        }

        throw new ConvergenceException(Invariant(
            $"{radiation.Name} did not converge: after {MostPasses} passes x_e still changed by {change:G2} of itself, against a tolerance of {goal:G2}."));
    }

    /// <summary>The radiation with the longest steps that resolve the history, which a caller's function may change abruptly.</summary>
    /// <param name="radiationWith">Makes the radiation with each standard step divided into so many.</param>
    /// <exception cref="ConvergenceException">The shortest steps do not.</exception>
    public IRadiation Resolving(Func<int, IRadiation> radiationWith)
    {
        IRadiation coarse = radiationWith(1);
        GasHistory Trial(IRadiation radiation) => Converge(radiation, LoosestTolerance, radiation.Times[^1], null).History;

        GasHistory history = Trial(coarse);
        for (int substeps = 2; ; substeps *= 2)
        {
            IRadiation fine = radiationWith(substeps);
            double[] times = fine.Times, before = Electrons(history, times);
            history = Trial(fine);
            (double change, int index) = LargestChange(before, Electrons(history, times));
            if (change < ResolvedChange)
            {
                return coarse;
            }

            coarse = substeps < MostSubsteps ? fine : throw new ConvergenceException(
                Invariant($"{fine.Name} cannot follow the gas near z = {Universe.RedshiftAt(times[index]):G4}: with steps {MostSubsteps} times shorter, ")
                + Invariant($"x_e still changed by {change:G2} of itself. If a function that you supplied jumps there or earlier, smooth it."));
        }
    }

    private static double[] Electrons(GasHistory history, double[] times) => Array.ConvertAll(times, time => history.At(time).Electrons);

    private static (double Change, int Index) LargestChange(double[] before, double[] after) =>
        Enumerable.Range(0, after.Length).Max(k => (Math.Abs(1 - before[k] / after[k]), k));
}
