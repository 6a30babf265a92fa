namespace Recombination;

/// <summary>Eliminates the atom with collisions at chosen times of a history, and compares it with the radiative one.</summary>
internal sealed class CollisionSampler
{
    private readonly HistorySolver solver;
    private readonly CollisionScales scales;
    private readonly AtomStructure atom;
    private readonly RateReader radiative;
    private readonly CollisionCorrection correction;

    public CollisionSampler(HistorySolver solver)
    {
        CollisionOptions options = solver.Model.Collisions!;
        (this.solver, scales) = (solver, options.Scales);
        atom = solver.Model.Structure();
        atom = atom.IsInfinite ? atom.WithShells(options.ShellsForInfiniteAtom) : atom;
        radiative = RateSources.Open(atom, solver.Options.Solver, solver.Work);
        correction = new CollisionCorrection(atom.Interface);
    }

    public int Width => correction.Width;

    /// <summary>A finite atom's collisions in any gas, or null if the model has none.</summary>
    public static Func<Epoch, Gas, ICollisions?>? InAnyGas(RecombinationModel model, Cosmology cosmology) => model.Collisions is null ? null
        : (epoch, gas) => new ScaledCollisions(CollidersIn(epoch, gas, cosmology), model.Collisions.Scales, model.MaxShell!.Value);

    /// <summary>The plasma in which today's atom would collide as often, for each of its radiative transitions, as the atom of then.</summary>
    public static Colliders CollidersIn(Epoch epoch, Gas gas, Cosmology cosmology)
    {
        // A rate coefficient is an area a_0^2 times a speed, which for protons falls behind the electrons' as sqrt(m_e / m_p).
        (double alpha, double mass) = (cosmology.FineStructureRatio, cosmology.ElectronMassRatio);
        double density = epoch.HydrogenDensity / Math.Pow(alpha * alpha * mass, 3);
        return new Colliders(epoch.AtomicTemperature, epoch.AtomicTemperature * gas.TemperatureRatio, gas.Electrons * density, gas.Protons * density / Math.Sqrt(mass))
        {
            ScreeningElectrons = gas.Electrons * epoch.HydrogenDensity / (Math.Pow(alpha * mass, 3) * mass),
        };
    }

    /// <summary>The <see cref="CollisionCorrection"/> at each time ln a.</summary>
    public double[][] Measure(GasHistory history, IReadOnlyList<double> times, string stage)
    {
        Universe universe = history.Plasma.Universe;
        (Epoch Epoch, Gas Gas)[] points = [.. times.Select(time => (universe.At(time), OutOfEquilibrium(history.At(time))))];
        RateSnapshot[] collisional = ParallelWork.Run<RateSnapshot>(points.Length, BlockElimination.WorkspaceBytes(atom.MaxShell), NewWorker, stage, solver.Work);
        return [.. points.Zip(collisional, (point, rates) => Compare(point.Epoch.AtomicTemperature, point.Gas.LogTemperatureRatio, rates))];

        Func<int, CancellationToken, RateSnapshot> NewWorker(int threads)
        {
            var elimination = new BlockElimination(atom.WithCore(), FrontKernels.Create(solver.Work.Kernels, threads));
            return (index, cancellation) =>
            {
                Colliders colliders = CollidersIn(points[index].Epoch, points[index].Gas, universe.Cosmology);
                var collisions = new ScaledCollisions(colliders, scales, atom.MaxShell);
                return elimination.Compute(colliders.RadiationTemperature, [colliders.MatterTemperature], collisions, cancellation).Reduce(atom.Interface);
            };
        }
    }

    private static Gas OutOfEquilibrium(Gas gas) => Math.Abs(gas.LogTemperatureRatio) >= CollisionCorrection.SmallestLogRatio ? gas
        : gas with { LogTemperatureRatio = -CollisionCorrection.SmallestLogRatio, TemperatureRatio = Math.Exp(-CollisionCorrection.SmallestLogRatio) };

    private double[] Compare(double radiationTemperature, double logRatio, RateSnapshot collisional)
    {
        radiative.Prepare(0, radiationTemperature);
        return correction.Measure(radiative.Read(0, logRatio), collisional, radiationTemperature, logRatio);
    }
}
