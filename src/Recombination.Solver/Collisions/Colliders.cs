namespace Recombination.Solver;

/// <summary>What an atom collides with, and the blackbody that the collisions compete with. Temperatures are in kelvin, densities in 1/cm^3.</summary>
internal sealed record Colliders(double RadiationTemperature, double MatterTemperature, double Electrons, double Protons)
{
    /// <summary>The density of electrons that sets the Debye length.</summary>
    public double ScreeningElectrons { get; init; } = Electrons;
}
