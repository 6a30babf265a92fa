namespace Recombination;

/// <summary>What the background universe is like at one time.</summary>
/// <param name="Time">ln a = -ln(1 + z).</param>
/// <param name="Redshift">z.</param>
/// <param name="RadiationTemperature">In kelvin.</param>
/// <param name="AtomicTemperature">The temperature that is to today's atoms what the radiation's is to the atoms of then, in kelvin.</param>
/// <param name="HubbleRate">In 1/s.</param>
/// <param name="HydrogenDensity">Hydrogen nuclei, free or bound, in 1/cm^3.</param>
/// <param name="InjectedPower">What dark matter deposits for each hydrogen nucleus, in units of the ionization energy, in 1/s.</param>
internal readonly record struct Epoch(
    double Time, double Redshift, double RadiationTemperature, double AtomicTemperature, double HubbleRate, double HydrogenDensity, double InjectedPower = 0)
{
    /// <summary>The rate at which the injected power lifts a hydrogen atom from 1s to n = 2, in 1/s. A quarter goes to 2s.</summary>
    public double ExcitationRate => EnergyDeposition.ExcitationRate(InjectedPower);
}
