using static Recombination.Core.PhysicalConstants;

namespace Recombination;

/// <summary>Energies as the tables of levels give them, in 1/cm.</summary>
internal static class Wavenumber
{
    /// <summary>The energy over Boltzmann's constant.</summary>
    public static double ToKelvin(double wavenumber) => Planck * SpeedOfLight / Boltzmann * wavenumber;
}
