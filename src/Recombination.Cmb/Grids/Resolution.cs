namespace Recombination.Cmb;

/// <summary>Every setting that trades accuracy for time. The tests refine them all to show that the defaults have converged.</summary>
internal sealed record Resolution
{
    public static Resolution Default { get; } = new();

    /// <summary>Divides the step of every grid: in time, in wavenumber and in l.</summary>
    public double Sampling { get; init; } = 1;

    /// <summary>Tight coupling ends when the time between scatterings, times k or times 4 aH, reaches this.</summary>
    public double TightCouplingLimit { get; init; } = 0.01;

    /// <summary>The k tau from which decoupled radiation is no longer followed.</summary>
    public double StreamingPhase { get; init; } = 100;

    /// <summary>The sources of a mode have faded out this many radians of k tau after the photons stream freely.</summary>
    public double SourcePhase { get; init; } = 800;

    /// <summary>How far the wavenumbers go beyond l / distance, in units of the damping wavenumber.</summary>
    public double DampingMargin { get; init; } = 2.5;

    /// <summary>The last photon multipole, for modes whose quadrupole at reionization does not matter.</summary>
    public int PhotonMultipoles { get; init; } = 16;

    /// <summary>The last photon multipole, for the long modes that make the reionization bump.</summary>
    public int LongModePhotonMultipoles { get; init; } = 50;

    public int MasslessNeutrinoMultipoles { get; init; } = 30;

    public int MassiveNeutrinoMultipoles { get; init; } = 30;

    public int NeutrinoMomenta { get; init; } = 4;
}
