namespace Recombination;

/// <summary>The converged collisions from their table, in one cosmology. An instance serves one thread.</summary>
internal sealed class TabulatedCollisions : IRateCorrector
{
    // In hotter radiation, in kelvin, hydrogen is in equilibrium. The gains of capture and ionization cancel unless the gas is heated.
    private const double HottestRecombining = 4300;
    private const double NearlyCoupled = 1e-3;

    private readonly CollisionTable table;
    private readonly double densityScale;

    private TabulatedCollisions(Cosmology cosmology)
    {
        (double electrons, double protons, double screening) = Collisions.DensityScales(cosmology);
        table = new CollisionTable(electrons / protons, screening / protons);
        densityScale = protons;
    }

    /// <summary>Null unless the table is for the model's atom and these options.</summary>
    public static TabulatedCollisions? For(CollisionOptions options, SolveContext context)
    {
        bool isConverged = options.ShellsForInfiniteAtom == RecombinationModel.InfiniteShells;
        return isConverged && CollisionTable.Serves(context.Model.Atom!, options.Scales) ? new(context.Cosmology) : null;
    }

    // The table's electrons are hydrogen's. Helium's outlast them only in thin gas, where protons still do nearly all the colliding.
    public bool Covers(in Epoch epoch, in Gas gas) =>
        IsInEquilibrium(epoch, gas) || CollisionTable.Covers(epoch.AtomicTemperature, gas.LogTemperatureRatio, Density(epoch, gas));

    public LevelRates Apply(LevelRates rates, in Epoch epoch, in Gas gas) =>
        IsInEquilibrium(epoch, gas) ? rates : table.Apply(rates, epoch.AtomicTemperature, gas.LogTemperatureRatio, Density(epoch, gas));

    private static bool IsInEquilibrium(in Epoch epoch, in Gas gas) =>
        epoch.AtomicTemperature > HottestRecombining && Math.Abs(gas.LogTemperatureRatio) < NearlyCoupled;

    private double Density(in Epoch epoch, in Gas gas) => gas.Protons * epoch.HydrogenDensity * densityScale;
}
