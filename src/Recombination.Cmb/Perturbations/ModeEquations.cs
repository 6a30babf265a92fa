using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace Recombination.Cmb;

/// <summary>
/// The linear Einstein and Boltzmann equations in the synchronous gauge (Ma and Bertschinger 1995, whose symbols and equation
/// numbers are used here), for as many neighboring wavenumbers as a vector has lanes.
/// </summary>
/// <remarks>
/// The state holds the plasma's momentum theta_gamma + R theta_b and the slip theta_gamma - theta_b, because scattering acts on
/// the second alone. Neutrino multipoles are scaled so that, while relativistic, they equal those of a massless neutrino.
/// </remarks>
internal sealed class ModeEquations
{
    private const int Eta = 0;
    private const int CdmDensity = 1;
    private const int BaryonDensity = 2;
    private const int DarkEnergyPotential = 3;

    // Once radiation streams freely, this slot holds theta_b instead.
    private const int Momentum = 4;
    private const int Slip = 5;
    private const int FirstNeutrino = 6;

    private readonly Lanes _k;
    private readonly Lanes _kSquared;
    private readonly Lanes _inverseK;
    private readonly Lanes _inverseKSquared;
    private readonly NeutrinoStream[] _streams;
    private readonly int _photonLength;
    private readonly int _massless;
    private readonly int _photons;
    private readonly int _polarization;

    public ModeEquations(Lanes k, NeutrinoStream[] streams, int lastPhotonMultipole)
    {
        _k = k;
        _kSquared = k * k;
        _inverseK = Lanes.One / k;
        _inverseKSquared = _inverseK * _inverseK;
        _streams = streams;
        _photonLength = lastPhotonMultipole + 1;
        _photons = FirstNeutrino + streams.Sum(stream => stream.LastMultipole + 1);
        _massless = _photons - streams[^1].LastMultipole - 1;
        _polarization = _photons + _photonLength;
    }

    public Regime Regime { get; private set; }

    public int Length => _polarization + _photonLength;

    /// <summary>How many of the state's leading entries change in the present regime.</summary>
    public int EvolvingLength => Regime switch
    {
        Regime.TightCoupling => _photons + 1,
        Regime.Streaming => _massless,
        _ => Length,
    };

    private ReadOnlySpan<NeutrinoStream> EvolvingStreams => _streams.AsSpan(0, _streams.Length - (Regime == Regime.Streaming ? 1 : 0));

    /// <summary>The adiabatic growing mode of unit curvature, far outside the horizon in the radiation era (eq. 96).</summary>
    public Lanes[] InitialState(in Epoch epoch)
    {
        double neutrinos = _streams.Sum(stream => stream.DensityOverPhotons);
        double share = 4 * neutrinos / (1 + neutrinos);
        Lanes phase = _k / epoch.Hubble;
        Lanes density = -phase * phase / 3;
        Lanes dipole = density * phase / 9;

        var state = new Lanes[Length];
        state[Eta] = Lanes.One + (5 + share) / (4 * (15 + share)) * density;
        state[CdmDensity] = state[BaryonDensity] = 0.75 * density;
        state[Momentum] = 0.75 * (1 + epoch.BaryonLoading) * _k * dipole;
        state[_photons] = density;
        int offset = FirstNeutrino;
        foreach (NeutrinoStream stream in _streams)
        {
            state[offset] = density;
            state[offset + 1] = (23 + share) / (15 + share) * dipole;
            state[offset + 2] = -4 / (15 + share) * density;
            offset += stream.LastMultipole + 1;
        }

        return state;
    }

    /// <summary>Moves on to the next regime. The state must have just been through <see cref="Evaluate"/>.</summary>
    public void Advance(in Epoch epoch, Span<Lanes> state)
    {
        if (++Regime == Regime.Streaming)
        {
            state[Momentum] = (state[Momentum] - state[Slip]) / (1 + epoch.BaryonLoading);
        }
    }

    /// <summary>Finds the rates of change, and writes into the state those entries that the regime derives from the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(in Epoch epoch, Span<Lanes> state, Span<Lanes> rates)
    {
        Metric metric = SolveConstraints(epoch, state);
        rates[Eta] = metric.EtaRate;
        rates[DarkEnergyPotential] = metric.DarkEnergyPotentialRate;

        // h'/2, and the metric's drive of every quadrupole.
        Lanes shear = _kSquared * metric.Alpha;
        Lanes expansion = shear - 3 * metric.EtaRate;
        rates[CdmDensity] = -expansion;

        int offset = FirstNeutrino;
        foreach (NeutrinoStream stream in EvolvingStreams)
        {
            int length = stream.LastMultipole + 1;
            Hierarchy.Stream(state.Slice(offset, length), rates.Slice(offset, length), 1 / stream.Slowness(epoch.ScaleFactor) * _k, 0, epoch.Time);
            rates[offset] -= 4.0 / 3 * expansion;
            rates[offset + 2] += 8.0 / 15 * shear;
            offset += length;
        }

        Lanes baryonPressure = epoch.SoundSpeedSquared * _kSquared * state[BaryonDensity];
        if (Regime == Regime.Streaming)
        {
            Lanes velocity = state[Momentum];
            rates[BaryonDensity] = -velocity - expansion;
            rates[Momentum] = baryonPressure - epoch.Hubble * velocity - epoch.Opacity / epoch.BaryonLoading * (velocity + shear);
            rates[Slip] = Lanes.Zero;
        }
        else
        {
            EvaluatePlasma(epoch, state, rates, expansion, shear, baryonPressure);
        }
    }

    /// <summary>The line-of-sight sources. The state must have just been through <see cref="Evaluate"/>.</summary>
    /// <remarks>
    /// These are the Newtonian-gauge sources of Seljak and Zaldarriaga (1996), left as multiples of j, j' and j'' so that the
    /// visibility is never differentiated. The term in (psi - phi)' is integrated by parts.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Lanes Monopole, Lanes Dipole, Lanes Quadrupole) Sources(in Epoch epoch, double transparency, ReadOnlySpan<Lanes> state)
    {
        Metric metric = SolveConstraints(epoch, state);
        Lanes stress = Regime == Regime.Streaming ? Lanes.Zero : state[_photons + 2];
        int offset = FirstNeutrino;
        foreach (NeutrinoStream stream in EvolvingStreams)
        {
            stress += stream.DensityOverPhotons / stream.Slowness(epoch.ScaleFactor) * state[offset + 2];
            offset += stream.LastMultipole + 1;
        }

        // Eqs. 18 and 23.
        Lanes phi = state[Eta] - epoch.Hubble * metric.Alpha;
        Lanes psi = phi - 2 * epoch.Photons * _inverseKSquared * stress;
        Lanes phiRate = metric.EtaRate - epoch.Hubble * psi + (epoch.Enthalpy + epoch.DarkEnergyEnthalpy) * metric.Alpha;

        Lanes baryonVelocity = _kSquared * metric.Alpha;
        Lanes temperature;
        Lanes anisotropy;
        if (Regime == Regime.Streaming)
        {
            // Photon pressure balances gravity and the baryons' drag.
            baryonVelocity += state[Momentum];
            temperature = -psi - epoch.Opacity * _inverseKSquared * baryonVelocity;
            anisotropy = Lanes.Zero;
        }
        else
        {
            baryonVelocity += (state[Momentum] - state[Slip]) / (1 + epoch.BaryonLoading);
            temperature = 0.25 * state[_photons] - epoch.Hubble * metric.Alpha;
            anisotropy = Anisotropy(state) / 16;
        }

        double visibility = epoch.Opacity * transparency;
        return (
            visibility * (temperature + phi + anisotropy) + 2 * transparency * phiRate,
            visibility * _inverseK * baryonVelocity + transparency * _k * (psi - phi),
            3 * visibility * anisotropy);
    }

    // F_2 + G_0 + G_2, which scattering turns into polarization.
    private Lanes Anisotropy(ReadOnlySpan<Lanes> state) => state[_photons + 2] + state[_polarization] + state[_polarization + 2];

    // Eqs. 21a and 21b, with Poisson's equation in place of the first.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Metric SolveConstraints(in Epoch epoch, ReadOnlySpan<Lanes> state)
    {
        Lanes radiation = Lanes.Zero;
        Lanes neutrinoDipole = Lanes.Zero;
        int offset = FirstNeutrino;
        foreach (NeutrinoStream stream in EvolvingStreams)
        {
            radiation += stream.DensityOverPhotons * stream.Slowness(epoch.ScaleFactor) * state[offset];
            neutrinoDipole += stream.DensityOverPhotons * state[offset + 1];
            offset += stream.LastMultipole + 1;
        }

        bool streaming = Regime == Regime.Streaming;
        Lanes density = epoch.ColdDarkMatter * state[CdmDensity] + epoch.Baryons * state[BaryonDensity]
            + epoch.Photons * (streaming ? radiation : radiation + state[_photons]);
        Lanes flux = epoch.Photons * _k * neutrinoDipole + (streaming ? epoch.Baryons : 4.0 / 3 * epoch.Photons) * state[Momentum];
        flux *= _inverseKSquared;

        Lanes phi = state[DarkEnergyPotential] - _inverseKSquared * (density + 3 * epoch.Hubble * flux);
        Lanes alpha = 1 / epoch.Hubble * (state[Eta] - phi);
        if (streaming)
        {
            // Radiation at rest in the Newtonian gauge has theta = -k^2 alpha in this one.
            flux -= 4.0 / 3 * epoch.Photons * (1 + _streams[^1].DensityOverPhotons) * alpha;
        }

        (Lanes darkEnergyFlux, Lanes potentialRate) = epoch.DarkEnergyEnthalpy == 0
            ? default
            : DarkEnergy.Respond(epoch, _kSquared, state[DarkEnergyPotential], flux, alpha);
        return new Metric(alpha, flux + darkEnergyFlux, potentialRate);
    }

    // Eqs. 63 and 66.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluatePlasma(in Epoch epoch, Span<Lanes> state, Span<Lanes> rates, Lanes expansion, Lanes shear, Lanes baryonPressure)
    {
        double loading = epoch.BaryonLoading;
        double photonShare = 1 / (1 + loading);
        Lanes flow = photonShare * state[Momentum];
        if (Regime == Regime.TightCoupling)
        {
            Lanes quadrupole = 32.0 / 45 / epoch.Opacity * (flow + shear);
            state[_photons + 2] = quadrupole;
            state[_polarization] = 1.25 * quadrupole;
            state[_polarization + 2] = 0.25 * quadrupole;
        }

        Lanes photonPressure = _kSquared * (0.25 * state[_photons] - 0.5 * state[_photons + 2]);
        Lanes slipForce = photonPressure - baryonPressure + epoch.Hubble * flow;
        double slipRate = epoch.SlipRate + epoch.Hubble * photonShare;
        if (Regime != Regime.Full)
        {
            state[Slip] = 1 / slipRate * slipForce;
        }

        Lanes baryonVelocity = flow - photonShare * state[Slip];
        Lanes photonVelocity = baryonVelocity + state[Slip];
        rates[BaryonDensity] = -baryonVelocity - expansion;
        rates[Momentum] = photonPressure + loading * baryonPressure;
        rates[Slip] = Regime == Regime.Full ? slipForce - slipRate * state[Slip] : Lanes.Zero;

        if (Regime != Regime.TightCoupling)
        {
            state[_photons + 1] = 4.0 / 3 * _inverseK * photonVelocity;
            Hierarchy.Stream(state.Slice(_photons, _photonLength), rates.Slice(_photons, _photonLength), _k, epoch.Opacity, epoch.Time);
            Hierarchy.Stream(state.Slice(_polarization, _photonLength), rates.Slice(_polarization, _photonLength), _k, epoch.Opacity, epoch.Time);
            Lanes scattered = 0.1 * epoch.Opacity * Anisotropy(state);
            rates[_photons + 1] = Lanes.Zero;
            rates[_photons + 2] += 8.0 / 15 * shear + scattered;
            rates[_polarization] += 5 * scattered;
            rates[_polarization + 2] += scattered;
        }

        rates[_photons] = -4.0 / 3 * (photonVelocity + expansion);
    }

    // Alpha is (h' + 6 eta') / 2 k^2.
    private readonly record struct Metric(Lanes Alpha, Lanes EtaRate, Lanes DarkEnergyPotentialRate);
}
