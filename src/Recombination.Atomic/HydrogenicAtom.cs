using System.Runtime.CompilerServices;
using Recombination.Core;
using static Recombination.Core.PhysicalConstants;

namespace Recombination.Atomic;

/// <summary>A non-relativistic one-electron atom or ion: its energies and its radiative rates, in cgs units and kelvin.</summary>
/// <remarks>
/// Immutable and thread-safe. The nuclear mass enters through the reduced mass. An argument outside its range, NaN
/// included, raises <see cref="ValueOutOfRangeException"/>. A result too small for a double is 0.
/// </remarks>
public sealed partial class HydrogenicAtom
{
    internal const double MinTemperature = 1e-6;
    internal const double MaxTemperature = 1e10;

    // CODATA 2022, in g.
    private const double DeuteronMass = 3.3435837768e-24;
    private const double AlphaParticleMass = 6.6446573450e-24;

    /// <summary>Creates an atom from its nucleus.</summary>
    /// <param name="nuclearCharge">Z, from 1 to 30. The neglected relativistic terms are of order (Z / 137)^2.</param>
    /// <param name="nuclearMassGrams">The bare nucleus's mass in g, from 1e-25 to 1e-21, or infinity for a fixed nucleus.</param>
    public HydrogenicAtom(int nuclearCharge, double nuclearMassGrams)
    {
        NuclearCharge = Guard.InRange(nuclearCharge, 1, 30);
        NuclearMass = double.IsPositiveInfinity(nuclearMassGrams)
            ? nuclearMassGrams
            : Guard.InRange(nuclearMassGrams, 1e-25, 1e-21, "The mass is in grams, or infinite.");
        ReducedMass = ElectronMass / (1 + (ElectronMass / NuclearMass));
        double orbitalSpeed = NuclearCharge * FineStructure * SpeedOfLight;
        IonizationEnergy = ReducedMass * orbitalSpeed * orbitalSpeed / 2;
        BohrRadius = ReducedPlanck / (ReducedMass * orbitalSpeed);
        DipoleRateUnit = 4.0 / 3 * FineStructure * Math.Pow(IonizationEnergy / ReducedPlanck, 3) * Math.Pow(BohrRadius / SpeedOfLight, 2);
    }

    /// <summary>Hydrogen, with the reduced mass of electron and proton.</summary>
    public static HydrogenicAtom Hydrogen { get; } = new(1, ProtonMass);

    /// <summary>Deuterium.</summary>
    public static HydrogenicAtom Deuterium { get; } = new(1, DeuteronMass);

    /// <summary>Singly ionized helium-4, He II.</summary>
    public static HydrogenicAtom IonizedHelium { get; } = new(2, AlphaParticleMass);

    /// <summary>The highest principal quantum number that any method accepts: 10,000.</summary>
    public static int MaxShell => 10_000;

    /// <summary>Z, in units of the proton's charge.</summary>
    public int NuclearCharge { get; }

    /// <summary>The mass of the bare nucleus, in g.</summary>
    public double NuclearMass { get; }

    /// <summary>The reduced mass mu of electron and nucleus, in g.</summary>
    public double ReducedMass { get; }

    /// <summary>The binding energy of 1s, mu (Z alpha c)^2 / 2, in erg.</summary>
    public double IonizationEnergy { get; }

    /// <summary>This atom's own Bohr radius, hbar / (mu Z alpha c), in cm.</summary>
    public double BohrRadius { get; }

    /// <summary>
    /// (2l + 1) A = DipoleRateUnit E^3 max(l, l') R^2 in 1/s, with E in units of <see cref="IonizationEnergy"/> and R in
    /// units of <see cref="BohrRadius"/>.
    /// </summary>
    internal double DipoleRateUnit { get; }

    /// <summary>The energy that frees an electron from a shell, in erg.</summary>
    public double BindingEnergy(int shell) => IonizationEnergy / ((double)CheckShell(shell) * shell);

    /// <summary>The frequency of the line from one shell to a lower one, in Hz.</summary>
    public double LineFrequency(int upperShell, int lowerShell)
    {
        CheckShellPair(upperShell, lowerShell);
        return IonizationEnergy * EnergyGap(upperShell, lowerShell) / Planck;
    }

    /// <summary>(2 pi mu k T / h^2)^(3/2), in 1/cm^3: the density in Saha's equation.</summary>
    /// <param name="temperature">In K, from 1e-6 to 1e10.</param>
    public double ThermalDensity(double temperature) => UncheckedThermalDensity(CheckTemperature(temperature));

    internal double UncheckedThermalDensity(double temperature)
    {
        double inverseArea = 2 * Math.PI * ReducedMass * Boltzmann * temperature / (Planck * Planck);
        return inverseArea * Math.Sqrt(inverseArea);
    }

    /// <summary>1/lower^2 - 1/upper^2, free of cancellation.</summary>
    internal static double EnergyGap(int upperShell, int lowerShell)
    {
        double product = (double)upperShell * lowerShell;
        return (double)(upperShell - lowerShell) * (upperShell + lowerShell) / (product * product);
    }

    /// <summary>kT in units of <see cref="IonizationEnergy"/>.</summary>
    internal double ThermalEnergy(double temperature) => Boltzmann * temperature / IonizationEnergy;

    internal static int CheckShell(int shell, [CallerArgumentExpression(nameof(shell))] string name = "") =>
        Guard.InRange(shell, 1, MaxShell, name: name);

    internal static void CheckShellPair(int upperShell, int lowerShell)
    {
        Guard.InRange(lowerShell, 1, MaxShell - 1);
        Guard.InRange(upperShell, lowerShell + 1, MaxShell, "The upper shell comes first.");
    }

    internal static double CheckTemperature(double temperature, [CallerArgumentExpression(nameof(temperature))] string name = "") =>
        Guard.InRange(temperature, MinTemperature, MaxTemperature, "Temperatures are in kelvin.", name);
}
