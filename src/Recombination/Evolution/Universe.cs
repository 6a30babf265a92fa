namespace Recombination;

/// <summary>A cosmology, prepared for the many look-ups of a history. Immutable.</summary>
internal sealed class Universe(Cosmology cosmology)
{
    private readonly double hydrogenDensityToday = cosmology.HydrogenDensity(0);

    public Cosmology Cosmology { get; } = cosmology;

    public Expansion Expansion { get; } = new(cosmology);

    public AtomicScaling Scaling { get; } = new(cosmology.FineStructureRatio, cosmology.ElectronMassRatio);

    public double HeliumToHydrogen { get; } = cosmology.HeliumToHydrogenRatio;

    public static double TimeOf(double redshift) => -Math.Log(1 + redshift);

    /// <summary>The time at which <see cref="Epoch.AtomicTemperature"/> has a given value.</summary>
    public double TimeAt(double atomicTemperature) => Math.Log(Cosmology.CmbTemperature / (atomicTemperature * Scaling.Energy));

    public Epoch At(double time)
    {
        double stretch = Math.Exp(-time), redshift = Math.Max(stretch - 1, 0), temperature = Cosmology.CmbTemperature * stretch;
        return new Epoch(time, redshift, temperature, temperature / Scaling.Energy, Expansion.HubbleRate(redshift), hydrogenDensityToday * stretch * stretch * stretch);
    }
}
