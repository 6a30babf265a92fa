using MathNet.Numerics.Interpolation;

namespace Recombination;

/// <summary>Photons that escape from each Sobolev Lyman line redshift freely into the next lower one (Switzer and Hirata 2008).</summary>
internal sealed class LymanFeedback : IRadiation
{
    // The first step in ln a at a tolerance of 1e-8, and the span of ln a in which the steps double.
    private const double FirstStep = 0.0033;
    private const double Stretch = 1;

    private readonly Universe universe;
    private readonly Level[] levels;
    private readonly SobolevChannels channels;

    public LymanFeedback(Universe universe, Level[] levels, SobolevChannels channels, double until, double tolerance, int substeps)
    {
        (this.universe, this.levels, this.channels) = (universe, levels, channels);
        double start = universe.TimeAt(TransferWindow.Opens);

        // A cubic spline's error goes as the fourth power of the step.
        double step = FirstStep * Math.Pow(Math.Min(tolerance, 1e-6) / 1e-8, 0.25);
        double end = Math.Max(until, universe.TimeAt(TransferWindow.FullyOpen)), span = Math.Log(1 + (end - start) / Stretch);
        int steps = substeps * (int)Math.Ceiling(span * Stretch / step);
        Times = [.. Enumerable.Range(0, steps + 1).Select(i => i == steps ? end : start + Stretch * (Math.Exp(span * i / steps) - 1))];
    }

    public string Name => "Lyman feedback";

    public double[] Times { get; }

    public NonThermalFlows Radiate(GasHistory history, MultiLevelKinetics kinetics, NonThermalFlows? earlier, CancellationToken cancellation)
    {
        var samples = new Sample[Times.Length];
        for (int k = 0; k < Times.Length; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            samples[k] = new Sample(universe.At(Times[k]), history.At(Times[k]), new double[levels.Length]);
            kinetics.Populations(samples[k].Epoch, samples[k].Gas, samples[k].Populations);
        }

        var flows = new double[levels.Length][];
        Func<double, double> incoming = _ => 0;
        for (int i = levels.Length - 1; i >= 0; i--)
        {
            flows[i] = new double[Times.Length];
            int shell = levels[i].Shell;
            if (levels[i].ShareOf(1) > 0)
            {
                CubicSpline outgoing = CubicSpline.InterpolateNaturalSorted(Times, CrossLine(i, samples, incoming, flows[i]));
                double delay = shell == 2 ? 0 : Math.Log(HydrogenicAtom.EnergyGap(shell, 1) / HydrogenicAtom.EnergyGap(shell - 1, 1));
                incoming = time => time - delay > Times[0] ? outgoing.Interpolate(time - delay) : 0;
            }
        }

        return new NonThermalFlows(Times, flows);
    }

    // Writes the flow that the incoming photons drive, and returns the occupation above the blackbody's on the line's red side.
    private double[] CrossLine(int index, Sample[] samples, Func<double, double> incoming, double[] flow)
    {
        Level level = levels[index];
        double einsteinA = HydrogenicAtom.Hydrogen.EinsteinA(new AtomicState(level.Shell, 1), new AtomicState(1, 0)) * universe.Scaling.OnePhotonRate;
        double frequency = HydrogenicAtom.Hydrogen.LineFrequency(level.Shell, 1) * universe.Scaling.Energy;
        var outgoing = new double[samples.Length];
        for (int k = 0; k < samples.Length; k++)
        {
            (Epoch epoch, Gas gas, double[] populations) = samples[k];
            double depth = Sobolev.UncheckedOpticalDepth(einsteinA, frequency, 3, epoch.HydrogenDensity * gas.NeutralHydrogen, 0, epoch.HubbleRate);
            double escape = channels.Escape(depth), arriving = incoming(epoch.Time);
            double boltzmann = Math.Exp((level.BindingTemperature - Level.IonizationTemperature) / epoch.AtomicTemperature);
            double excitation = (populations[index] / (level.Weight * gas.NeutralHydrogen) - boltzmann) / (1 - boltzmann);
            flow[k] = 3 * einsteinA * escape * arriving * gas.NeutralHydrogen;
            outgoing[k] = arriving + depth * escape * (TransferWindow.Opening(epoch.AtomicTemperature) * excitation - arriving);
        }

        return outgoing;
    }

    private readonly record struct Sample(Epoch Epoch, Gas Gas, double[] Populations);
}
