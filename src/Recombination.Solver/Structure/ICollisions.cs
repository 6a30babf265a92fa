namespace Recombination.Solver;

/// <summary>Collisions at one density and temperature, in the forms that keep the rate matrix block-tridiagonal.</summary>
internal interface ICollisions
{
    /// <summary>
    /// What collisions add to the radiative E^3 (1 + N) of a downward dipole transition, or to E^3 N of an upward one,
    /// with E in units of the ionization energy.
    /// </summary>
    double PairFactor(int fromShell, int toShell);

    /// <summary>The rate from (n, l) to (n, l - 1), in 1/s. The reverse follows from the statistical weights.</summary>
    double MixingRate(int shell, int l);

    /// <summary>The rate of ionization, in 1/s.</summary>
    double IonizationRate(int shell, int l);

    /// <summary>Three-body recombination, per n_e n_p, in cm^3/s.</summary>
    double CaptureCoefficient(int shell, int l);
}
