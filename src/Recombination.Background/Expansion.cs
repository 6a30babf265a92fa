using Recombination.Core;
using static Recombination.Core.PhysicalConstants;

namespace Recombination.Background;

/// <summary>The Friedmann equation of one cosmology. Densities are in units of Omega h^2. Immutable and thread-safe.</summary>
internal sealed class Expansion
{
    /// <summary>100 km/s/Mpc, in 1/s.</summary>
    public static readonly double UnitHubbleRate = 1e7 / Megaparsec;

    /// <summary>The density for which Omega h^2 = 1, in g/cm^3.</summary>
    public static readonly double UnitMassDensity = 3 * UnitHubbleRate * UnitHubbleRate / (8 * Math.PI * Gravitational);

    /// <summary>One unit of N_eff, over the photons' density.</summary>
    public static readonly double NeutrinoToPhotonDensity = 7.0 / 8 * Math.Pow(4.0 / 11, 4.0 / 3);

    private readonly double[] _massesOverTemperature;
    private readonly double _matter;
    private readonly double _curvature;

    /// <summary>Sets up the densities, and refuses parameters that contradict each other.</summary>
    public Expansion(Cosmology cosmology)
    {
        ArgumentNullException.ThrowIfNull(cosmology);
        Cosmology = cosmology;

        double temperature = cosmology.CmbTemperature;
        double neutrinoTemperatureEv = Boltzmann * temperature * cosmology.MassiveNeutrinoTemperatureRatio / ElectronVolt;
        _massesOverTemperature = [.. cosmology.NeutrinoMassesEv.Select(mass => mass / neutrinoTemperatureEv)];

        Photons = RadiationConstant * Math.Pow(temperature, 4) / (UnitMassDensity * SpeedOfLight * SpeedOfLight);
        MasslessNeutrinos = MasslessNeutrinoNumber(cosmology) * NeutrinoToPhotonDensity * Photons;
        RelativisticMassiveSpecies = MassiveNeutrino.EffectiveNumber(cosmology.MassiveNeutrinoTemperatureRatio) * NeutrinoToPhotonDensity * Photons;

        double total = cosmology.LittleH * cosmology.LittleH;
        _matter = cosmology.OmegaBaryonH2 + cosmology.OmegaCdmH2;
        _curvature = cosmology.OmegaCurvature * total;
        DarkEnergy = total - _matter - _curvature - Photons - MasslessNeutrinos - MassiveNeutrinos(1);

        RequireEarlyRadiationEra();
        RequireExpansionThroughout();
    }

    public Cosmology Cosmology { get; }

    /// <summary>The photons' density today.</summary>
    public double Photons { get; }

    /// <summary>The massless neutrinos' density today.</summary>
    public double MasslessNeutrinos { get; }

    /// <summary>The density that one massive species would have today if it had no mass.</summary>
    public double RelativisticMassiveSpecies { get; }

    /// <summary>m c^2 / k T today, for each massive neutrino.</summary>
    public ReadOnlySpan<double> MassesOverTemperature => _massesOverTemperature;

    /// <summary>The dark energy's density today. It is negative if the rest exceeds h^2.</summary>
    public double DarkEnergy { get; }

    public bool HasCosmologicalConstant => Cosmology.DarkEnergyW0 == -1 && Cosmology.DarkEnergyWa == 0;

    /// <summary>R = 3 rho_b / 4 rho_gamma.</summary>
    public double BaryonLoading(double z) => 0.75 * Cosmology.OmegaBaryonH2 / (Photons * (1 + z));

    /// <summary>H, in 1/s. The redshift is not checked.</summary>
    public double HubbleRate(double z)
    {
        if (Cosmology.CustomHubbleRate is { } custom)
        {
            return CheckedCall(custom, z);
        }

        double stretch = 1 + z;
        return UnitHubbleRate * stretch * stretch * Math.Sqrt(ScaledTotal(1 / stretch));
    }

    /// <summary>a^4 times the density of all the massive neutrinos at the scale factor a.</summary>
    public double MassiveNeutrinos(double a)
    {
        double sum = 0;
        foreach (double mass in _massesOverTemperature)
        {
            sum += MassiveNeutrino.Density(mass * a);
        }

        return RelativisticMassiveSpecies * sum;
    }

    /// <summary>a^4 times the dark energy's density at the scale factor a.</summary>
    public double ScaledDarkEnergy(double a)
    {
        if (HasCosmologicalConstant)
        {
            return DarkEnergy * (a * a) * (a * a);
        }

        double wa = Cosmology.DarkEnergyWa;
        return DarkEnergy * Math.Exp((1 - 3 * (Cosmology.DarkEnergyW0 + wa)) * Math.Log(a) + 3 * wa * (a - 1));
    }

    // a^4 (H / 100 km/s/Mpc)^2, which stays finite as a goes to 0.
    private double ScaledTotal(double a) =>
        Photons + MasslessNeutrinos + MassiveNeutrinos(a) + a * (_matter + a * _curvature) + ScaledDarkEnergy(a);

    private static double MasslessNeutrinoNumber(Cosmology cosmology)
    {
        int count = cosmology.NeutrinoMassesEv.Count;
        double each = MassiveNeutrino.EffectiveNumber(cosmology.MassiveNeutrinoTemperatureRatio);
        double massive = count * each;

        // With no massless species, the two sides differ by rounding.
        if (cosmology.EffectiveNeutrinoNumber < massive * (1 - 1e-12))
        {
            throw Guard.OutOfRange(
                nameof(cosmology.EffectiveNeutrinoNumber),
                cosmology.EffectiveNeutrinoNumber,
                $"at least {Math.Ceiling(massive * 1e5) / 1e5} with {count} massive neutrino{(count == 1 ? "" : "s")}",
                FormattableString.Invariant($"N_eff is the total, of which each massive neutrino takes {each:G5}. Raise it, or list fewer masses."));
        }

        return Math.Max(cosmology.EffectiveNeutrinoNumber - massive, 0);
    }

    private static double CheckedCall(Func<double, double> hubbleRate, double z)
    {
        const string Name = nameof(Cosmology.CustomHubbleRate);
        double rate;
        try
        {
            rate = hubbleRate(z);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new CallbackException(FormattableString.Invariant($"{Name} threw at z = {z}: {error.Message}"), error);
        }

        return rate > 0 && double.IsFinite(rate)
            ? rate
            : throw new CallbackException(
                FormattableString.Invariant($"{Name} returned {rate} at z = {z}; it must return a positive, finite rate in 1/s."));
    }

    private void RequireEarlyRadiationEra()
    {
        double limit = 1.0 / 3 - Cosmology.DarkEnergyW0;
        if (Cosmology.DarkEnergyWa >= limit)
        {
            throw Guard.OutOfRange(
                nameof(Cosmology.DarkEnergyWa),
                Cosmology.DarkEnergyWa,
                $"below {limit:G6} when w0 = {Cosmology.DarkEnergyW0}",
                "With w0 + wa at 1/3 or above, dark energy would not fade against radiation at early times.");
        }
    }

    private void RequireExpansionThroughout()
    {
        // Matter grows fastest into the past, so it only has to outweigh the negative terms today.
        bool darkEnergyFades = DarkEnergy >= 0 || Cosmology.DarkEnergyW0 + Cosmology.DarkEnergyWa <= 0;
        if (Cosmology.CustomHubbleRate is not null || (darkEnergyFades && _matter + Math.Min(_curvature, 0) + Math.Min(DarkEnergy, 0) > 0))
        {
            return;
        }

        // The margin covers a dip between two samples.
        for (double a = 1; a > 1e-12; a *= a > 1e-3 ? 0.98 : 0.8)
        {
            if (ScaledTotal(a) <= 1e-3 * a * _matter)
            {
                throw new ArgumentException(FormattableString.Invariant(
                    $"H^2 falls to zero near z = {1 / a - 1:G3}, so this universe has no hot past: Omega_k = {Cosmology.OmegaCurvature}, w0 = {Cosmology.DarkEnergyW0}, wa = {Cosmology.DarkEnergyWa}, and the densities leave Omega = {DarkEnergy / (Cosmology.LittleH * Cosmology.LittleH):G4} for dark energy."));
            }
        }
    }
}
