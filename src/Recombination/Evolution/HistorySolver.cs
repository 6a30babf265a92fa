namespace Recombination;

/// <summary>Puts a model's parts together for one cosmology, and integrates them.</summary>
internal sealed partial class HistorySolver(
    RecombinationModel model, Cosmology cosmology, SolveOptions options, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    public RecombinationModel Model { get; } = model;

    public SolveOptions Options { get; } = options;

    public Plasma Plasma { get; } = new(new Universe(cosmology), model.HeliumKinetics, model.Injection);

    public RateWork Work { get; } = new(options.Tolerance, options.Threads, options.CacheDirectory, options.Kernels, progress, cancellation);

    /// <summary>What <see cref="CollisionIteration"/> has found so far, or null for radiative rates.</summary>
    public PiecewiseSeries? CorrectionForCollisions { get; init; }

    private AtomicScaling Scaling => Plasma.Universe.Scaling;

    public RecombinationHistory Solve()
    {
        if (Model.Kind == ModelKind.Peebles)
        {
            var rates = new PeeblesRates();
            return new(Model, Options, Integrate(new MultiLevelKinetics(rates, new SobolevChannels(rates.Levels, Scaling, Model.EscapeProbability), Scaling)));
        }

        if (Model.Kind == ModelKind.Recfast)
        {
            return new(Model, Options, Integrate(new RecfastHydrogen(Scaling)));
        }

        if (Model.HasRadiation)
        {
            return SolveWithRadiation();
        }

        AtomStructure atom = Model.Structure();
        return History(atom, work => new MultiLevelKinetics(
            OpenRates(atom, work), new SobolevChannels(atom.Interface, Scaling, Model.EscapeProbability), Scaling));
    }

    /// <summary>A multi-level atom's history. Populations make the kinetics again, on any thread, so each must be a new one.</summary>
    /// <param name="atom">The atom.</param>
    /// <param name="kinetics">Makes the kinetics of the last pass, with rates opened for the work that it is given.</param>
    /// <param name="lastPass">That pass, if it has been integrated already.</param>
    public RecombinationHistory History(AtomStructure atom, Func<RateWork, MultiLevelKinetics> kinetics, GasHistory? lastPass = null) =>
        new(Model, Options, lastPass ?? Integrate(kinetics(Work)))
        {
            PopulationSolver = new PopulationSolver(atom, kinetics, Work) { Collisions = CollisionSampler.InAnyGas(Model, Plasma.Universe.Cosmology) },
        };

    /// <summary>The atom's effective rates, for one thread.</summary>
    public RateReader OpenRates(AtomStructure atom, RateWork work)
    {
        RateReader radiative = RateSources.Open(atom, Options.Solver, work);
        return CorrectionForCollisions is null ? radiative : new CollisionalRateReader(radiative, CorrectionForCollisions);
    }

    /// <summary>One pass through time, down to the lowest redshift asked for.</summary>
    public GasHistory Integrate(IKinetics hydrogen) =>
        new GasIntegrator(Plasma, hydrogen, Options.Tolerance).Integrate(Universe.TimeOf(Options.MinimumRedshift), Work.Progress, Work.Cancellation);
}
