using System.Runtime.CompilerServices;
using static Recombination.Core.PhysicalConstants;

namespace Recombination;

/// <summary>
/// Where injected energy goes. Of dark matter's, a third of hydrogen's neutral fraction ionizes, as much excites, and the rest
/// is heat (Chen and Kamionkowski 2004). A caller's source states its own rates. Immutable.
/// </summary>
internal sealed class EnergyDeposition(Universe universe, EnergyInjection? source)
{
    private const double LymanAlphaOverIonizationEnergy = 0.75;

    private readonly double ionizationTemperature = Level.IonizationTemperature * universe.Scaling.Energy;

    public bool HasCallersSource => source is not null;

    /// <summary>For each atom in 1s, from <see cref="Epoch.InjectedPower"/>, in 1/s.</summary>
    public static double ExcitationRate(double injectedPower) => injectedPower * (1 / (3 * LymanAlphaOverIonizationEnergy));

    /// <summary>The heat for each hydrogen nucleus over Boltzmann's constant, in K/s, and the ionizations of each atom, in 1/s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Heat, double Ionization) At(in Epoch epoch, in Gas gas)
    {
        double ionization = epoch.InjectedPower * (1.0 / 3);
        double heat = ionization * (1 + 2 * gas.Protons) * ionizationTemperature;
        if (source is null)
        {
            return (heat, ionization);
        }

        InjectionRates rates = CheckedCall(source, epoch.Redshift, gas.Electrons, gas.TemperatureRatio * epoch.RadiationTemperature);
        return (heat + rates.HeatingErgPerCm3PerSecond / (Boltzmann * epoch.HydrogenDensity), ionization + rates.IonizationsPerAtomPerSecond);
    }

    private static InjectionRates CheckedCall(EnergyInjection source, double z, double electrons, double temperature)
    {
        // A trial step may stray to a state that no gas has; that is no fault of the caller's, and only fails the step.
        if (!(electrons > 1e-30 && temperature is > 1e-20 and < 1e20))
        {
            return new InjectionRates(double.NaN, double.NaN);
        }

        InjectionRates rates;
        try
        {
            rates = source(z, electrons, temperature);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new CallbackException($"The energy injection threw at {Describe(z, electrons, temperature)}: {error.Message}", error);
        }

        (double heating, double ionization) = rates;
        return double.IsFinite(heating) && double.IsFinite(ionization) && ionization >= 0 ? rates
            : throw new CallbackException(FormattableString.Invariant(
                $"The energy injection gave heating {heating} and ionization {ionization} at {Describe(z, electrons, temperature)}; both must be finite, and the second not negative."));
    }

    private static string Describe(double z, double electrons, double temperature) =>
        FormattableString.Invariant($"z = {z:G6}, x_e = {electrons:G6}, T_m = {temperature:G6} K");
}
