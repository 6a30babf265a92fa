namespace Recombination;

/// <summary>Recovers the states that a history eliminated. Each call has kinetics of its own, so it is thread-safe.</summary>
/// <param name="Atom">The atom, whose interface holds the kinetics' levels.</param>
/// <param name="NewKinetics">Makes the kinetics of the history's last pass again.</param>
/// <param name="Work">How rates are computed. Its progress and cancellation ended with the history's integration.</param>
internal sealed record PopulationSolver(AtomStructure Atom, Func<RateWork, MultiLevelKinetics> NewKinetics, RateWork Work)
{
    // The history counts every atom as in 1s or ionized, so the excited ones must be few beside the protons.
    private const double MostExcitedPerProton = 1e-3;

    /// <summary>The collisions in a gas, or null for a radiative atom.</summary>
    public Func<Epoch, Gas, ICollisions?>? Collisions { get; init; }

    /// <summary>Every x_nl, at <see cref="ExcitedStates.Index"/>.</summary>
    public double[] Solve(Epoch epoch, Gas gas, AtomicScaling scaling, CancellationToken cancellation)
    {
        double[] populations = epoch.AtomicTemperature >= GasHistory.StartTemperature
            ? InEquilibrium(epoch, SahaSource(epoch, gas, scaling))
            : InSteadyState(epoch, gas, scaling, cancellation);
        populations[0] = gas.NeutralHydrogen;
        return populations;
    }

    /// <summary>What feeds the eliminated states: recombination, and the interface levels.</summary>
    public SteadyStateSources Sources(Epoch epoch, Gas gas, AtomicScaling scaling, CancellationToken cancellation)
    {
        double[] populations = new double[Atom.Interface.Length];
        NewKinetics(Work with { Progress = null, Cancellation = cancellation }).Populations(epoch, gas, populations);
        return new SteadyStateSources(SahaSource(epoch, gas, scaling), 0, populations);
    }

    /// <summary>The excited states for each of several right-hand sides.</summary>
    public double[][] Solve(Epoch epoch, Gas gas, IReadOnlyList<SteadyStateSources> cases, CancellationToken cancellation)
    {
        (double radiation, double matter) = (epoch.AtomicTemperature, epoch.AtomicTemperature * gas.TemperatureRatio);
        return Atom.ResolvesL ? new ExcitedStates(Atom, Work.ThreadCount).Solve(radiation, matter, cases, Collisions?.Invoke(epoch, gas), cancellation)
            : [.. cases.Select(sources => new ShellElimination(Atom).Populations(radiation, matter, sources, cancellation))];
    }

    /// <summary>n_e x_p, in 1/cm^3, as today's atom would need it for the same populations.</summary>
    public static double SahaSource(Epoch epoch, Gas gas, AtomicScaling scaling) => gas.Electrons * gas.Protons * epoch.HydrogenDensity / scaling.ThermalDensity;

    private double[] InSteadyState(Epoch epoch, Gas gas, AtomicScaling scaling, CancellationToken cancellation)
    {
        double[] populations = Solve(epoch, gas, [Sources(epoch, gas, scaling, cancellation)], cancellation)[0];
        return Array.TrueForAll(populations, population => population >= 0) && populations.Sum() <= MostExcitedPerProton * gas.Protons ? populations
            : throw new ComputationException(FormattableString.Invariant($"The excited states have no steady state at z = {epoch.Redshift:G6}: atoms pile up in one that cannot decay."));
    }

    private double[] InEquilibrium(Epoch epoch, double source) =>
    [
        .. from n in Enumerable.Range(1, Atom.MaxShell)
           let perState = source * Math.Exp(new Level(n, 0).LogSahaFactor(epoch.AtomicTemperature))
           from l in Enumerable.Range(0, n)
           select (2 * l + 1) * perState,
    ];
}
