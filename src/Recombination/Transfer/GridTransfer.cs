namespace Recombination;

/// <summary>Follows the radiation field on a frequency grid through a history whose interface levels are 2s and 2p.</summary>
/// <remarks>
/// At each step the two populations are solved for together with the field, keeping the history's total flow to 1s. That
/// flow changes by a percent or two from pass to pass, where the populations change by tens, so few passes are needed.
/// </remarks>
internal sealed class GridTransfer : IRadiation
{
    private const double StandardStep = 0.005;
    private const int Level2S = 0, Level2P = 1;

    private readonly AtomicScaling scaling;
    private readonly RateReader rates;
    private readonly SobolevChannels channels;
    private readonly RadiationField field;
    private readonly Epoch[] epochs;
    private readonly bool fieldHolds2SDecay;

    public GridTransfer(Universe universe, RateReader rates, SobolevChannels channels, TransferEffects effects, int refinement, int substeps)
    {
        (scaling, this.rates, this.channels) = (universe.Scaling, rates, channels);
        double span = Math.Log(TransferWindow.Opens / TransferWindow.Closed), start = universe.TimeAt(TransferWindow.Opens);
        int steps = refinement * substeps * (int)Math.Ceiling(span / StandardStep);
        Times = [.. Enumerable.Range(0, steps + 1).Select(k => start + span * k / steps)];
        epochs = Array.ConvertAll(Times, universe.At);
        field = new RadiationField(FrequencyGrid.Of(refinement), effects, span / steps, scaling.Energy, scaling.OnePhotonRate);
        fieldHolds2SDecay = effects.HasFlag(TransferEffects.StimulatedTwoPhoton);
    }

    public string Name => "Radiative transfer";

    public double[] Times { get; }

    public NonThermalFlows Radiate(GasHistory history, MultiLevelKinetics kinetics, NonThermalFlows? earlier, CancellationToken cancellation)
    {
        double[][] flows = [new double[Times.Length], new double[Times.Length]];
        field.Reset();
        for (int k = 1; k < Times.Length; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            (flows[Level2S][k], flows[Level2P][k]) = Step(epochs[k], history.At(Times[k]), kinetics, earlier);
        }

        return new NonThermalFlows(Times, flows);
    }

    private (double To2S, double To2P) Step(in Epoch epoch, in Gas gas, MultiLevelKinetics kinetics, NonThermalFlows? earlier)
    {
        Span<double> populations = stackalloc double[2], down = stackalloc double[2], up = stackalloc double[2];
        kinetics.Populations(epoch, gas, populations);
        channels.Evaluate(0, epoch, gas, down, up);

        // The history's excitations and net decay rates, per atom in 1s.
        double atoms = gas.NeutralHydrogen, boltzmann = up[Level2S] / down[Level2S];
        double thermal2S = down[Level2S], thermal2P = 3 * down[Level2P];
        double old2S = populations[Level2S] / atoms - boltzmann, old2P = populations[Level2P] / (3 * atoms) - boltzmann;
        double decays2S = thermal2S * old2S - (earlier?.At(Level2S, epoch.Time) ?? 0) / atoms;
        double decays2P = thermal2P * old2P - (earlier?.At(Level2P, epoch.Time) ?? 0) / atoms;

        (DecayResponse of2S, DecayResponse of2P) = field.Respond(
            new GasState(epoch.HydrogenDensity * atoms, epoch.HubbleRate, epoch.RadiationTemperature, epoch.RadiationTemperature * gas.TemperatureRatio));
        if (!fieldHolds2SDecay)
        {
            of2S = of2S with { Per2S = of2S.Per2S + thermal2S };
        }

        // The changes of the two excitations keep the total decay rate, and what 2s loses in addition comes from 2p.
        double mixing = Mixing(gas);
        double excess2S = of2S.At(old2S, old2P) - decays2S, excess = excess2S + of2P.At(old2S, old2P) - decays2P;
        (double a, double b, double c, double d) = (of2S.Per2S + of2P.Per2S, of2S.Per2P + of2P.Per2P, of2S.Per2S + mixing, of2S.Per2P - mixing);
        double determinant = a * d - b * c;
        double new2S = old2S - (excess * d - b * excess2S) / determinant, new2P = old2P - (a * excess2S - excess * c) / determinant;
        field.Advance(new2S, new2P);

        double share = atoms * TransferWindow.Opening(epoch.AtomicTemperature) * TransferWindow.Closing(epoch.AtomicTemperature);
        return (share * (thermal2S * new2S - of2S.At(new2S, new2P)), share * (thermal2P * new2P - of2P.At(new2S, new2P)));
    }

    // The rate from 2s to 2p, through bound states or the continuum. It sets how fast the passes converge, not where to.
    private double Mixing(in Gas gas)
    {
        LevelRates level = rates.Read(0, gas.LogTemperatureRatio);
        double from2S = level.Ionization[Level2S], from2P = 3 * level.Ionization[Level2P];
        return scaling.OnePhotonRate * (level.Transfer[Level2P] + from2S * from2P / (from2S + from2P));
    }
}
