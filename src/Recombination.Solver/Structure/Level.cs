using Recombination.Atomic;

namespace Recombination.Solver;

/// <summary>An unknown of the rate equations: one (n, l) state, or a whole shell whose states share it as 2l + 1.</summary>
internal readonly record struct Level(int Shell, int? L)
{
    /// <summary>The binding energy of hydrogen's 1s over Boltzmann's constant, in kelvin.</summary>
    public static readonly double IonizationTemperature = 1 / HydrogenicAtom.Hydrogen.ThermalEnergy(1);

    public int Weight => L is int l ? 2 * l + 1 : Shell * Shell;

    public AtomicState State => new(Shell, L!.Value);

    /// <summary>The binding energy over Boltzmann's constant, in kelvin.</summary>
    public double BindingTemperature => IonizationTemperature / ((double)Shell * Shell);

    /// <summary>ln of the population in Saha equilibrium, for n_e n_p = 1 / cm^6, in 1/cm^3.</summary>
    public double LogSahaFactor(double temperature) =>
        Math.Log(Weight / HydrogenicAtom.Hydrogen.UncheckedThermalDensity(temperature)) + BindingTemperature / temperature;

    /// <summary>The share of the level's population that is in the state of a given l.</summary>
    public double ShareOf(int l) => L is null ? (2.0 * l + 1) / Weight : L == l ? 1 : 0;
}
