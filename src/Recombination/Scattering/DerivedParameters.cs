namespace Recombination;

/// <summary>The moments and lengths that a history imprints on the CMB and on galaxies. None counts reionization. Immutable.</summary>
public sealed record DerivedParameters
{
    internal DerivedParameters(Cosmology cosmology, ScatteringDepths depths)
    {
        (LastScatteringRedshift, DragRedshift, VisibilityPeakRedshift) = (depths.LastScattering, depths.EndOfDrag, depths.VisibilityPeak);
        LastScatteringSoundHorizonMpc = cosmology.SoundHorizonMpc(LastScatteringRedshift);
        DragSoundHorizonMpc = cosmology.SoundHorizonMpc(DragRedshift);
        VisibilityPeakSoundHorizonMpc = cosmology.SoundHorizonMpc(VisibilityPeakRedshift);
        LastScatteringDistanceMpc = cosmology.ComovingAngularDistanceMpc(LastScatteringRedshift);
        VisibilityPeakAngle = VisibilityPeakSoundHorizonMpc / cosmology.ComovingAngularDistanceMpc(VisibilityPeakRedshift);
    }

    /// <summary>z_star, where the Thomson optical depth from today is 1.</summary>
    public double LastScatteringRedshift { get; }

    /// <summary>z_drag, where the drag depth from today is 1.</summary>
    public double DragRedshift { get; }

    /// <summary>The redshift of the greatest visibility for each unit of conformal time: CLASS's z_rec.</summary>
    public double VisibilityPeakRedshift { get; }

    /// <summary>r_star, the comoving sound horizon at z_star, in Mpc.</summary>
    public double LastScatteringSoundHorizonMpc { get; }

    /// <summary>r_drag, the comoving sound horizon at z_drag, in Mpc.</summary>
    public double DragSoundHorizonMpc { get; }

    /// <summary>The comoving sound horizon at the visibility's peak, in Mpc.</summary>
    public double VisibilityPeakSoundHorizonMpc { get; }

    /// <summary>D_M, the comoving angular-diameter distance to z_star, in Mpc.</summary>
    public double LastScatteringDistanceMpc { get; }

    /// <summary>theta_star = r_star / D_M, in radians: about 0.0104.</summary>
    public double LastScatteringAngle => LastScatteringSoundHorizonMpc / LastScatteringDistanceMpc;

    /// <summary>The same angle at the visibility's peak, in radians: CLASS's theta_s.</summary>
    public double VisibilityPeakAngle { get; }
}
