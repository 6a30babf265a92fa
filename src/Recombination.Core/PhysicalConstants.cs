namespace Recombination.Core;

/// <summary>CODATA 2022 constants in cgs units, and the few that follow from them.</summary>
public static class PhysicalConstants
{
    /// <summary>c, in cm/s.</summary>
    public static double SpeedOfLight => 2.99792458e10;

    /// <summary>h, in erg s.</summary>
    public static double Planck => 6.62607015e-27;

    /// <summary>h / 2 pi, in erg s.</summary>
    public static double ReducedPlanck => Planck / (2 * Math.PI);

    /// <summary>k, in erg/K.</summary>
    public static double Boltzmann => 1.380649e-16;

    /// <summary>G, in cm^3/g/s^2.</summary>
    public static double Gravitational => 6.67430e-8;

    /// <summary>One electronvolt, in erg.</summary>
    public static double ElectronVolt => 1.602176634e-12;

    /// <summary>The fine-structure constant, dimensionless.</summary>
    public static double FineStructure => 7.2973525643e-3;

    /// <summary>The electron's mass, in g.</summary>
    public static double ElectronMass => 9.1093837139e-28;

    /// <summary>The proton's mass, in g.</summary>
    public static double ProtonMass => 1.67262192595e-24;

    /// <summary>The mass of a hydrogen atom, in g.</summary>
    public static double HydrogenMass => 1.673532838e-24;

    /// <summary>The mass of a helium-4 atom over that of a hydrogen atom.</summary>
    public static double HeliumToHydrogenMass => 3.9715;

    /// <summary>One megaparsec, in cm.</summary>
    public static double Megaparsec => 3.0856775814913673e24;

    /// <summary>The Thomson cross section, in cm^2.</summary>
    public static double ThomsonCrossSection { get; } =
        8 * Math.PI / 3 * Math.Pow(FineStructure * ReducedPlanck / (ElectronMass * SpeedOfLight), 2);

    /// <summary>The blackbody energy density over T^4, in erg/cm^3/K^4.</summary>
    public static double RadiationConstant { get; } =
        Math.PI * Math.PI / 15 * Math.Pow(Boltzmann, 4) / Math.Pow(ReducedPlanck * SpeedOfLight, 3);
}
