using System.Runtime.CompilerServices;
using static Recombination.Core.PhysicalConstants;

namespace Recombination;

/// <summary>
/// What the gas is made of, and how its state is held for the integrator: as ln(T_m / T_r) and ln(ions / atoms).
/// Those keep every fraction inside its bounds, and in equilibrium they are smooth enough for long steps. Immutable.
/// </summary>
internal sealed class Plasma(Universe universe)
{
    /// <summary>The places of the components in a state.</summary>
    public const int Temperature = 0, Hydrogen = 1;

    private readonly double comptonCoefficient =
        8 * ThomsonCrossSection * RadiationConstant / (3 * ElectronMass * SpeedOfLight) * universe.Scaling.ComptonCoupling;

    public Universe Universe { get; } = universe;

    public int Components { get; } = 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gas Unpack(ReadOnlySpan<double> state)
    {
        (double protons, double atoms) = Split(state[Hydrogen]);
        return new Gas
        {
            Protons = protons,
            NeutralHydrogen = atoms,
            Electrons = protons,
            LogTemperatureRatio = state[Temperature],
            TemperatureRatio = Math.Exp(state[Temperature]),
        };
    }

    /// <summary>Saha equilibrium, with the matter as much colder than the radiation as the expansion keeps it.</summary>
    public void Equilibrium(in Epoch epoch, Span<double> state)
    {
        double saha = Universe.Scaling.ThermalDensity / (epoch.HydrogenDensity * Math.Exp(new Level(1, 0).LogSahaFactor(epoch.AtomicTemperature)));
        double electrons = 2 / (1 + Math.Sqrt(1 + 4 / saha));
        state[Hydrogen] = Math.Log(saha / electrons);
        state[Temperature] = -Elementary.LogOnePlus(epoch.HubbleRate / ComptonRate(epoch, electrons));
    }

    /// <summary>The rate at which Compton scattering brings T_m to T_r, in 1/s. All particles share the heat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ComptonRate(in Epoch epoch, double electrons)
    {
        double square = epoch.RadiationTemperature * epoch.RadiationTemperature;
        return comptonCoefficient * square * square * electrons / (1 + Universe.HeliumToHydrogen + electrons);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Ions, double Atoms) Split(double logRatio)
    {
        double ratio = Math.Exp(logRatio), atoms = 1 / (1 + ratio);
        return (ratio * atoms, atoms);
    }
}
