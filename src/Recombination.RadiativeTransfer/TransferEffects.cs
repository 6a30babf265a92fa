namespace Recombination.RadiativeTransfer;

/// <summary>The effects of hydrogen's non-thermal radiation field on recombination. They combine with |, and do not add linearly.</summary>
[Flags]
public enum TransferEffects
{
    /// <summary>Lyman alpha, beta and gamma as Sobolev lines in the blackbody, and the 2s decay at its rate in a vacuum.</summary>
    None = 0,

    /// <summary>Photons redshift from each Lyman line into the next. Without it they are lost midway between the lines.</summary>
    LymanFeedback = 1,

    /// <summary>The 2s decay is stimulated by the blackbody, and reversed by non-thermal photons.</summary>
    StimulatedTwoPhoton = 2,

    /// <summary>Two-photon decays from 3s, 3d, 4s and 4d, and their reverse.</summary>
    HigherTwoPhoton = 4,

    /// <summary>Raman scattering from 2s, 3s and 3d to the ground state, and its reverse.</summary>
    RamanScattering = 8,

    /// <summary>Diffusion in frequency by resonant scattering in Lyman alpha, with recoil.</summary>
    LymanAlphaDiffusion = 16,

    /// <summary>Every effect.</summary>
    All = LymanFeedback | StimulatedTwoPhoton | HigherTwoPhoton | RamanScattering | LymanAlphaDiffusion,
}
