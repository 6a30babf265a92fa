namespace Recombination;

public sealed partial class RecombinationHistory
{
    // Made on first use. Two threads may both make one, with the same result.
    private ScatteringDepths? depths;
    private DerivedParameters? derived;

    private ScatteringDepths Depths => depths ??= CountFromToday(Reionization);

    /// <summary>z_star, z_drag, the sound horizons and the acoustic angles, all without reionization.</summary>
    /// <exception cref="NotSupportedException">The history does not reach z = 0.</exception>
    public DerivedParameters DerivedParameters() => derived ??= new DerivedParameters(Cosmology, Reionization is null ? Depths : CountFromToday(null));

    /// <summary>The Thomson optical depth from today back to a redshift of 0 to 1e9, with reionization if the model has it.</summary>
    /// <exception cref="NotSupportedException">The history does not reach z = 0.</exception>
    public double OpticalDepth(double z) => Depths.At(LogStretch(z)).Thomson;

    /// <summary>As <see cref="OpticalDepth"/>, with the rate of scattering divided by R = 3 rho_b / 4 rho_gamma.</summary>
    /// <exception cref="NotSupportedException">The history does not reach z = 0.</exception>
    public double DragDepth(double z) => Depths.At(LogStretch(z)).Drag;

    /// <summary>
    /// The chance that a photon last scattered at a redshift of 0 to 1e9, for each unit of conformal time times c, in 1/Mpc:
    /// a n_e sigma_T exp(-tau).
    /// </summary>
    /// <exception cref="NotSupportedException">The history does not reach z = 0.</exception>
    public double VisibilityPerMpc(double z) => Depths.Visibility(LogStretch(z));

    private static double LogStretch(double z) => Elementary.LogOnePlus(Guard.InRange(z, 0, ScatteringDepths.HighestRedshift));

    private ScatteringDepths CountFromToday(TanhReionization? reionization) => MinimumRedshift == 0
        ? new ScatteringDepths(Gas, reionization)
        : throw new NotSupportedException(FormattableString.Invariant(
            $"Optical depths are counted from today, but this history ends at z = {MinimumRedshift}. Solve it with a MinimumRedshift of 0."));
}
