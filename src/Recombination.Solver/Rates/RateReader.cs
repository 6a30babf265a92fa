using Recombination.Core;

namespace Recombination.Solver;

/// <summary>Effective rates at one pair of temperatures, in a reader's own buffers.</summary>
internal sealed class LevelRates(int levels)
{
    /// <summary>Recombination to each level, in cm^3/s.</summary>
    public double[] Capture { get; } = new double[RatePatch.Pad(levels)];

    /// <summary>From each level to the continuum, in 1/s.</summary>
    public double[] Ionization { get; } = new double[levels];

    /// <summary>From level i to level j, at i * levels + j, in 1/s. The diagonal is 0.</summary>
    public double[] Transfer { get; } = new double[levels * levels];
}

/// <summary>
/// Gives one thread the effective rates along a history. Each slot holds one radiation temperature, at which many matter
/// temperatures are then asked for.
/// </summary>
internal abstract class RateReader(Level[] levels)
{
    public const int SlotCount = RadauIntegrator.SlotCount;

    public Level[] Levels { get; } = levels;

    /// <summary>The range of ln(T_m / T_r) that the reader covers.</summary>
    public virtual (double Lowest, double Highest) LogRatioRange => (-17, 24);

    /// <summary>Whether ionization and transfer are the same in every reading of a slot.</summary>
    public virtual bool OnlyCaptureDependsOnMatter => false;

    public abstract void Prepare(int slot, double radiationTemperature);

    /// <summary>The rates at T_m = T_r exp(logRatio). They hold until the slot is used again.</summary>
    public abstract LevelRates Read(int slot, double logRatio);
}
