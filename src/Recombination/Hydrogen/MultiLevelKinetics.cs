using System.Numerics;
using System.Runtime.CompilerServices;

namespace Recombination;

/// <summary>
/// Hydrogen's net rates, from the steady state of the interface levels. They are eliminated one by one, with sums of
/// positive terms only, until just the ground state and the continuum remain.
/// </summary>
internal sealed class MultiLevelKinetics : IKinetics
{
    // The nodes of the network: these two, then the levels.
    private const int Ground = 0, Continuum = 1, FirstLevel = 2;

    private readonly RateReader rates;
    private readonly IGroundChannels channels;
    private readonly AtomicScaling scaling;
    private readonly int nodes;

    // The rate from node i to node j, at i * nodes + j; an eliminated node's diagonal holds its total rate out.
    private readonly double[] network;
    private readonly double[] down;
    private readonly double[] excitationShares;

    public MultiLevelKinetics(RateReader rates, IGroundChannels channels, AtomicScaling scaling)
    {
        (this.rates, this.channels, this.scaling) = (rates, channels, scaling);
        nodes = FirstLevel + rates.Levels.Length;
        network = new double[nodes * nodes];
        down = new double[rates.Levels.Length];
        excitationShares = Array.ConvertAll(rates.Levels, level => level.Shell == 2 ? level.Weight / 4.0 : 0);
        LogRatioRange = rates.LogRatioRange;
    }

    public Level[] Levels => rates.Levels;

    public (double Lowest, double Highest) LogRatioRange { get; }

    public void Prepare(int slot, in Epoch epoch)
    {
        rates.Prepare(slot, epoch.AtomicTemperature);
        channels.Prepare(slot, epoch);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Exchange Evaluate(int slot, in Epoch epoch, in Gas gas)
    {
        if (double.IsNaN(gas.LogTemperatureRatio))
        {
            return new Exchange(double.NaN, double.NaN);
        }

        Connect(slot, epoch, gas);
        for (int gone = nodes - 1; gone >= FirstLevel; gone--)
        {
            ReadOnlySpan<double> outflows = network.AsSpan(gone * nodes, gone);
            double total = 0;
            foreach (double rate in outflows)
            {
                total += rate;
            }

            network[gone * nodes + gone] = total;
            double lifetime = 1 / total;
            for (int from = 0; from < gone; from++)
            {
                AddScaled(network.AsSpan(from * nodes, gone), outflows, network[from * nodes + gone] * lifetime);
            }
        }

        return new Exchange(network[Ground * nodes + Continuum], network[Continuum * nodes + Ground]);
    }

    /// <summary>Writes each interface level's population per hydrogen nucleus. It uses the first slot.</summary>
    public void Populations(in Epoch epoch, in Gas gas, Span<double> populations)
    {
        Prepare(0, epoch);
        Evaluate(0, epoch, gas);
        for (int node = FirstLevel; node < nodes; node++)
        {
            double inflow = gas.NeutralHydrogen * network[Ground * nodes + node] + gas.Protons * network[Continuum * nodes + node];
            for (int from = FirstLevel; from < node; from++)
            {
                inflow += populations[from - FirstLevel] * network[from * nodes + node];
            }

            populations[node - FirstLevel] = inflow / network[node * nodes + node];
        }
    }

    /// <summary>After <see cref="Populations"/>: writes each level's net radiative flow to 1s, per hydrogen nucleus and in 1/s.</summary>
    public void NetDecays(in Epoch epoch, in Gas gas, ReadOnlySpan<double> populations, Span<double> decays)
    {
        channels.Evaluate(0, epoch, gas, down, decays);
        for (int i = 0; i < decays.Length; i++)
        {
            decays[i] = down[i] * populations[i] - decays[i] * gas.NeutralHydrogen;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        int i = 0;
        for (; target.Length > 8 && i + Vector<double>.Count <= target.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(target[i..]) + factor * new Vector<double>(source[i..])).CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Connect(int slot, in Epoch epoch, in Gas gas)
    {
        // A trial step may stray outside the rates' range. An accepted one that does ends the integration.
        LevelRates level = rates.Read(slot, Math.Clamp(gas.LogTemperatureRatio, LogRatioRange.Lowest + 1e-9, LogRatioRange.Highest));
        channels.Evaluate(slot, epoch, gas, down, network.AsSpan(Ground * nodes + FirstLevel, down.Length));
        network[Ground * nodes + Ground] = network[Ground * nodes + Continuum] = network[Continuum * nodes + Ground] = network[Continuum * nodes + Continuum] = 0;
        double captureScale = gas.Electrons * epoch.HydrogenDensity * scaling.RecombinationCoefficient, rateScale = scaling.OnePhotonRate;
        for (int i = 0; i < down.Length; i++)
        {
            Span<double> row = network.AsSpan((FirstLevel + i) * nodes, nodes);
            network[Continuum * nodes + FirstLevel + i] = captureScale * level.Capture[i];
            network[Ground * nodes + FirstLevel + i] += epoch.ExcitationRate * excitationShares[i];
            row[Ground] = down[i];
            row[Continuum] = rateScale * level.Ionization[i];
            ReadOnlySpan<double> transfer = level.Transfer.AsSpan(i * down.Length, down.Length);
            for (int j = 0; j < transfer.Length; j++)
            {
                row[FirstLevel + j] = rateScale * transfer[j];
            }
        }
    }
}
