using System.Numerics;
using System.Runtime.CompilerServices;
using Recombination.Atomic;
using static Recombination.Core.PhysicalConstants;

namespace Recombination.RadiativeTransfer;

/// <summary>The optical depths of the cells, and the diffusion between them, for one state of the gas.</summary>
/// <remarks>
/// Higher states are in Boltzmann equilibrium with the n = 2 state to which a dipole transition ties them: np with 2s, ns
/// and nd with 2p (Ali-Haimoud and Hirata 2011). So each cell has one optical depth for 2s and one for 2p.
/// </remarks>
internal sealed class CellCoefficients
{
    // Below this depth the closed form of the edge slope cancels, and its series is exact to rounding.
    private const double ThinCell = 0.01;

    private readonly double ionizationEnergy;
    private readonly double lymanAlphaFrequency;
    private readonly double lymanAlphaRate;

    // Per cell: the energy below Lyman alpha, and g A over the photon weight for each kind of transition.
    private readonly double[] detuning;
    private readonly double[] lineOf2S;
    private readonly double[] lineOf2P;
    private readonly double[][] continuum;

    // Per red edge: the energy between the two centers, and the diffusion's dependence on frequency.
    private readonly double[] spacing;
    private readonly double[] conductance;

    /// <summary>Prepares the cells for an atom whose energies and one-photon rates are scaled from hydrogen's by two factors.</summary>
    public CellCoefficients(FrequencyGrid grid, TransferEffects effects, double energyScale, double rateScale)
    {
        HydrogenicAtom atom = HydrogenicAtom.Hydrogen;
        ionizationEnergy = atom.IonizationEnergy * energyScale;
        lymanAlphaFrequency = atom.LineFrequency(2, 1) * energyScale;
        lymanAlphaRate = LymanRate(2) * rateScale;

        ReadOnlySpan<FrequencyCell> cells = grid.Cells;
        int length = cells.Length + Vector<double>.Count;
        double[] NewArray() => new double[length];
        (detuning, lineOf2S, lineOf2P, spacing, conductance) = (NewArray(), NewArray(), NewArray(), NewArray(), NewArray());
        (PhotonWeight, Tilt, Depth2S, Depth2P, EdgeSlope) = (NewArray(), NewArray(), NewArray(), NewArray(), NewArray());
        (Redward, Blueward) = (NewArray(), NewArray());
        continuum = [NewArray(), NewArray(), NewArray()];
        Count = cells.Length;

        for (int c = 0; c < cells.Length; c++)
        {
            FrequencyCell cell = cells[c];
            double energy = FrequencyCell.EnergyAt(cell.Center);
            detuning[c] = FrequencyCell.LymanAlphaEnergy - energy;
            PhotonWeight[c] = Math.Exp(3 * cell.Center);
            if (cell.HoldsLine)
            {
                (cell.NearestLine == 2 ? lineOf2P : lineOf2S)[c] = 3 * LymanRate(cell.NearestLine) * rateScale / PhotonWeight[c];
            }

            for (int shell = 2; shell <= FrequencyGrid.HighestShell; shell++)
            {
                if (effects.HasFlag(EffectOf(shell, energy)))
                {
                    continuum[shell - 2][c] = grid.Strengths(shell)[c] * rateScale * rateScale / (energyScale * PhotonWeight[c]);
                }
            }

            if (effects.HasFlag(TransferEffects.LymanAlphaDiffusion) && cell.NearestLine == 2 && c + 1 < cells.Length)
            {
                // The wing falls as 1 / u^2, so the resistance between two centers is the integral of u^2.
                double upper = cell.Center, lower = cells[c + 1].Center;
                conductance[c] = 3 * Math.Exp(3 * cell.Red) / ((upper * upper * upper) - (lower * lower * lower));
                spacing[c] = energy - FrequencyCell.EnergyAt(lower);
            }
        }
    }

    public int Count { get; }

    /// <summary>(nu / nu of Lyman alpha)^3: the photons per unit of occupation and of ln nu.</summary>
    public double[] PhotonWeight { get; }

    /// <summary>The occupation in equilibrium with a unit excitation of n = 2: the blackbody's slope away from Lyman alpha.</summary>
    public double[] Tilt { get; }

    public double[] Depth2S { get; }

    public double[] Depth2P { get; }

    /// <summary>w in f_out = f_mean + w (f_mean - f_in), which is exact for a uniform cell: 1 if it is thin, 1 / tau if opaque.</summary>
    public double[] EdgeSlope { get; }

    /// <summary>The photons that diffuse redward across a cell's red edge, per unit of its occupation.</summary>
    public double[] Redward { get; }

    /// <summary>The photons that diffuse blueward across a cell's red edge, per unit of the next cell's occupation.</summary>
    public double[] Blueward { get; }

    /// <summary>The Sobolev depth at Lyman alpha's frequency of a transition with g A = 1/s.</summary>
    public double DepthPerRate { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(in GasState gas)
    {
        DepthPerRate = Sobolev.UncheckedOpticalDepth(1, lymanAlphaFrequency, 1, gas.GroundDensity, 0, gas.HubbleRate);
        double coldness = ionizationEnergy / (Boltzmann * gas.RadiationTemperature);
        double above3 = Math.Exp(HydrogenicAtom.EnergyGap(3, 2) * coldness), above4 = Math.Exp(HydrogenicAtom.EnergyGap(4, 2) * coldness);

        // Each scattering in the Lorentzian wing shifts ln nu with a variance of 2 k T / (m c^2) (Hirata and Forbes 2009).
        double wingDepth = 3 * lymanAlphaRate * DepthPerRate * lymanAlphaRate / (4 * Math.PI * Math.PI * lymanAlphaFrequency);
        double diffusion = wingDepth * Boltzmann * gas.MatterTemperature / (HydrogenMass * SpeedOfLight * SpeedOfLight);
        double matterColdness = ionizationEnergy / (Boltzmann * gas.MatterTemperature);

        Vector<double> one = Vector<double>.One;
        for (int c = 0; c < Count; c += Vector<double>.Count)
        {
            Vector<double> tilt = Vector.Exp(Load(detuning, c) * coldness);
            Vector<double> depth2S = DepthPerRate * (Load(lineOf2S, c) + Absorption(Load(continuum[0], c), tilt));
            Vector<double> depth2P = DepthPerRate
                * (Load(lineOf2P, c) + Absorption(Load(continuum[1], c), tilt * above3) + Absorption(Load(continuum[2], c), tilt * above4));
            tilt.CopyTo(Tilt, c);
            depth2S.CopyTo(Depth2S, c);
            depth2P.CopyTo(Depth2P, c);
            SlopeAtEdge(depth2S + depth2P).CopyTo(EdgeSlope, c);

            // Recoil: the two directions stand in the Boltzmann ratio at the matter temperature.
            Vector<double> bothWays = 2 * diffusion * Load(conductance, c);
            Vector<double> boltzmann = Vector.Exp(Load(spacing, c) * -matterColdness);
            Vector<double> redward = bothWays / (one + boltzmann);
            redward.CopyTo(Redward, c);
            (redward * boltzmann).CopyTo(Blueward, c);
        }
    }

    private static double LymanRate(int shell) => HydrogenicAtom.Hydrogen.EinsteinA(new AtomicState(shell, 1), new AtomicState(1, 0));

    private static TransferEffects EffectOf(int shell, double energy) =>
        energy > HydrogenicAtom.EnergyGap(shell, 1) ? TransferEffects.RamanScattering
        : shell == 2 ? TransferEffects.StimulatedTwoPhoton
        : TransferEffects.HigherTwoPhoton;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Load(double[] values, int start) => new(values, start);

    // Absorbing the hard photon needs a soft one from the blackbody (N), or stimulates one (1 + N): both are 1 / |e^x - 1|.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Absorption(Vector<double> strength, Vector<double> softBoltzmann) =>
        Vector.ConditionalSelect(
            Vector.GreaterThan(strength, Vector<double>.Zero), strength / Vector.Abs(softBoltzmann - Vector<double>.One), Vector<double>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> SlopeAtEdge(Vector<double> tau)
    {
        Vector<double> one = Vector<double>.One;
        Vector<double> transmitted = Vector.Exp(-Vector.Min(tau, new Vector<double>(50))), absorbed = one - transmitted;
        Vector<double> skew = tau * ((one / 12) - (tau * tau * (1.0 / 720)));
        Vector<long> thin = Vector.LessThan(tau, new Vector<double>(ThinCell));
        return Vector.ConditionalSelect(thin, (one / 2) - skew, absorbed - (tau * transmitted))
            / Vector.ConditionalSelect(thin, (one / 2) + skew, tau - absorbed);
    }
}
