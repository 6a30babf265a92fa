namespace Recombination.Formats;

/// <summary>Standard nucleosynthesis: the Planck 2015 fit to PArthENoPE, for a neutron lifetime of 880.3 s, as CAMB quotes it.</summary>
internal static class PrimordialHelium
{
    public const string Range = "omega_b from 0.015 to 0.03 and N_eff from 1 to 5.1";

    /// <summary>The mass fraction Y, within 5e-4 of PArthENoPE's tables, or null outside <see cref="Range"/>.</summary>
    public static double? MassFraction(double omegaBaryon, double effectiveNeutrinoNumber)
    {
        if (omegaBaryon is < 0.015 or > 0.03 || effectiveNeutrinoNumber is < 1 or > 5.1)
        {
            return null;
        }

        double w = omegaBaryon;
        double extra = effectiveNeutrinoNumber - 3.046;
        double nucleonFraction = 0.2311 + (0.9502 * w) - (11.27 * w * w)
            + (extra * (0.01356 + (0.008581 * w) - (0.1810 * w * w)))
            + (extra * extra * (-0.0009795 - (0.001370 * w) + (0.01746 * w * w)));

        // The fit gives 4 n_He / n_b, and a helium atom weighs less than four of hydrogen.
        double helium = nucleonFraction * PhysicalConstants.HeliumToHydrogenMass / 4;
        return helium / (helium + 1 - nucleonFraction);
    }
}
