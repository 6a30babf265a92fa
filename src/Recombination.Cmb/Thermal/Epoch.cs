namespace Recombination.Cmb;

/// <summary>The smooth universe at one moment. Lengths and times are comoving Mpc, and a density stands for 4 pi G a^2 rho.</summary>
internal readonly struct Epoch
{
    /// <summary>The conformal time tau.</summary>
    public double Time { get; init; }

    public double ScaleFactor { get; init; }

    /// <summary>aH.</summary>
    public double Hubble { get; init; }

    /// <summary>The rate of Thomson scattering, a n_e sigma_T.</summary>
    public double Opacity { get; init; }

    /// <summary>The square of the baryons' own sound speed.</summary>
    public double SoundSpeedSquared { get; init; }

    public double Photons { get; init; }

    public double Baryons { get; init; }

    public double ColdDarkMatter { get; init; }

    /// <summary>rho + p of everything but the dark energy.</summary>
    public double Enthalpy { get; init; }

    /// <summary>rho + p of the dark energy.</summary>
    public double DarkEnergyEnthalpy { get; init; }

    /// <summary>R = 3 rho_b / 4 rho_gamma.</summary>
    public double BaryonLoading => 0.75 * Baryons / Photons;

    /// <summary>The rate at which scattering removes a difference between the photons' and the baryons' velocities.</summary>
    public double SlipRate => Opacity * (1 + 1 / BaryonLoading);
}
