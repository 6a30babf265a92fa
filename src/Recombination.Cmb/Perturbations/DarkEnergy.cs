using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace Recombination.Cmb;

/// <summary>
/// Perturbations of dark energy with the sound speed of light, in the parameterized post-Friedmann form of Fang, Hu and
/// Lewis (2008), which stays finite where w crosses -1. Its one variable, Gamma, is the dark energy's share of phi.
/// </summary>
internal static class DarkEnergy
{
    /// <summary>A cap on the rate at which Gamma relaxes, over aH. It removes the stiffness and leaves the equilibrium as it is.</summary>
    public const double MaxRelaxationRate = 40;

    // c_Gamma: their match to a scalar field.
    private const double TransitionSpeed = 0.4;

    /// <summary>Given the rest of the universe's 4 pi G a^2 (rho + p) theta / k^2, returns the dark energy's, and Gamma'.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (Lanes Flux, Lanes PotentialRate) Respond(in Epoch epoch, Lanes kSquared, Lanes potential, Lanes flux, Lanes alpha)
    {
        Lanes comovingFlux = epoch.DarkEnergyEnthalpy / epoch.Enthalpy * flux;
        Lanes source = comovingFlux + epoch.DarkEnergyEnthalpy * alpha;
        Lanes smoothing = Lanes.One + TransitionSpeed * TransitionSpeed / (epoch.Hubble * epoch.Hubble) * kSquared;
        Lanes rate = Vector.Min(smoothing, new Lanes(MaxRelaxationRate)) * (source / (smoothing * smoothing) - epoch.Hubble * potential);

        // Conservation of the dark energy's energy and momentum.
        Lanes relativeFlux = (rate + epoch.Hubble * potential - source) * kSquared / (kSquared + new Lanes(3 * epoch.Enthalpy));
        return (comovingFlux + relativeFlux, rate);
    }
}
