namespace Recombination;

/// <summary>Puts a model's parts together for one cosmology, and integrates them.</summary>
internal sealed class HistorySolver(
    RecombinationModel model, Cosmology cosmology, SolveOptions options, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    public RecombinationModel Model { get; } = model;

    public SolveOptions Options { get; } = options;

    public Plasma Plasma { get; } = new(new Universe(cosmology));

    public RateWork Work { get; } = new(options.Tolerance, options.Threads, options.CacheDirectory, options.Kernels, progress, cancellation);

    private AtomicScaling Scaling => Plasma.Universe.Scaling;

    public RecombinationHistory Solve()
    {
        RateReader rates = RateSources.Open(Model.Structure(), Options.Solver, Work);
        var channels = new SobolevChannels(rates.Levels, Scaling, Model.EscapeProbability);
        return new RecombinationHistory(Model, Options, Integrate(new MultiLevelKinetics(rates, channels, Scaling)));
    }

    /// <summary>One pass through time, down to the lowest redshift asked for.</summary>
    public GasHistory Integrate(IKinetics hydrogen) =>
        GasHistory.Integrate(Plasma, hydrogen, Universe.TimeOf(Options.MinimumRedshift), Options.Tolerance, Work.Progress, Work.Cancellation);
}
