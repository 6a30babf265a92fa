using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Recombination;

/// <summary>
/// Hydrogen's net rates, from the steady state of the interface levels. They are eliminated one by one, with sums of
/// positive terms only, until each level leads just to the ground state and the continuum.
/// </summary>
internal sealed class MultiLevelKinetics : IKinetics
{
    // The network has a column for each destination: these two, then the levels.
    private const int Ground = 0, Continuum = 1, FirstLevel = 2;

    private readonly RateReader rates;
    private readonly IGroundChannels channels;
    private readonly AtomicScaling scaling;
    private readonly int count;
    private readonly int height;

    // A column holds the rate from each level, and then a row for what flows in from outside.
    private readonly double[] network;

    // For each slot, the columns as they are before any elimination, and whether those hold for any gas.
    private readonly double[][] prepared = new double[RadauIntegrator.SlotCount][];
    private readonly bool[] isPrepared = new bool[RadauIntegrator.SlotCount];
    private readonly double[] up;
    private readonly double[] lifetimes;
    private readonly double[] excitationShares;

    public MultiLevelKinetics(RateReader rates, IGroundChannels channels, AtomicScaling scaling)
    {
        (this.rates, this.channels, this.scaling) = (rates, channels, scaling);
        count = rates.Levels.Length;
        height = RatePatch.Pad(count + 1);
        network = new double[(FirstLevel + count) * height];
        (up, lifetimes) = (new double[count], new double[count]);
        excitationShares = Array.ConvertAll(rates.Levels, level => level.Shell == 2 ? level.Weight / 4.0 : 0);
        LogRatioRange = rates.LogRatioRange;
    }

    public Level[] Levels => rates.Levels;

    public (double Lowest, double Highest) LogRatioRange { get; }

    public void Prepare(int slot, in Epoch epoch)
    {
        rates.Prepare(slot, epoch.AtomicTemperature);
        channels.Prepare(slot, epoch);
        isPrepared[slot] = false;
    }

    public Exchange Evaluate(int slot, in Epoch epoch, in Gas gas)
    {
        if (double.IsNaN(gas.LogTemperatureRatio))
        {
            return new Exchange(double.NaN, double.NaN);
        }

        double[] capture = Connect(slot, epoch, gas);
        Eliminate();
        double ionization = 0, recombination = 0, excitation = epoch.ExcitationRate;
        for (int i = 0; i < count; i++)
        {
            double decay = network[Ground * height + i], release = network[Continuum * height + i], share = 1 / (decay + release);
            ionization += (up[i] + excitation * excitationShares[i]) * (release * share);
            recombination += capture[i] * (decay * share);
        }

        return new Exchange(ionization, recombination * CaptureScale(epoch, gas));
    }

    /// <summary>Writes each interface level's population per hydrogen nucleus. It uses the first slot.</summary>
    public void Populations(in Epoch epoch, in Gas gas, Span<double> populations)
    {
        Prepare(0, epoch);
        double[] capture = Connect(0, epoch, gas);
        for (int i = 0; i < count; i++)
        {
            Column(FirstLevel + i)[count] =
                gas.NeutralHydrogen * (up[i] + epoch.ExcitationRate * excitationShares[i]) + gas.Protons * CaptureScale(epoch, gas) * capture[i];
        }

        Eliminate();
        for (int i = 0; i < count; i++)
        {
            double inflow = Column(FirstLevel + i)[count];
            for (int from = 0; from < i; from++)
            {
                inflow += populations[from] * Column(FirstLevel + i)[from];
            }

            populations[i] = inflow * lifetimes[i];
        }
    }

    /// <summary>After <see cref="Populations"/>: writes each level's net radiative flow to 1s, per hydrogen nucleus and in 1/s.</summary>
    public void NetDecays(in Epoch epoch, in Gas gas, ReadOnlySpan<double> populations, Span<double> decays)
    {
        channels.Evaluate(0, epoch, gas, decays, up);
        for (int i = 0; i < count; i++)
        {
            decays[i] = decays[i] * populations[i] - up[i] * gas.NeutralHydrogen;
        }
    }

    private Span<double> Column(int destination) => network.AsSpan(destination * height, height);

    private double CaptureScale(in Epoch epoch, in Gas gas) => gas.Electrons * epoch.HydrogenDensity * scaling.RecombinationCoefficient;

    // Fills the network and the rates up from 1s, and returns the recombination coefficients.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double[] Connect(int slot, in Epoch epoch, in Gas gas)
    {
        channels.Evaluate(slot, epoch, gas, network.AsSpan(Ground * height, count), up);

        // A trial step may stray outside the rates' range. An accepted one that does ends the integration.
        LevelRates level = rates.Read(slot, double.MinNative(double.MaxNative(gas.LogTemperatureRatio, LogRatioRange.Lowest + 1e-9), LogRatioRange.Highest));
        ref double source = ref MemoryMarshal.GetArrayDataReference(isPrepared[slot] ? prepared[slot] : PrepareColumns(slot, level));
        ref double target = ref MemoryMarshal.GetArrayDataReference(network);
        for (nuint i = (nuint)(Continuum * height); i < (nuint)network.Length; i += 4)
        {
            Vector256.LoadUnsafe(ref source, i).StoreUnsafe(ref target, i);
        }

        return level.Capture;
    }

    private double[] PrepareColumns(int slot, LevelRates level)
    {
        double[] columns = prepared[slot] ??= new double[network.Length];
        double scale = scaling.OnePhotonRate;
        for (int from = 0; from < count; from++)
        {
            columns[Continuum * height + from] = scale * level.Ionization[from];
            for (int to = 0; to < count; to++)
            {
                columns[(FirstLevel + to) * height + from] = scale * level.Transfer[from * count + to];
            }
        }

        isPrepared[slot] = rates.OnlyCaptureDependsOnMatter;
        return columns;
    }

    // What went to a level is shared out among that level's destinations. Its path back to itself only rescales its own row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Eliminate()
    {
        ref double first = ref MemoryMarshal.GetArrayDataReference(network);
        nuint rows = (nuint)height;
        for (int gone = count - 1; gone >= 0; gone--)
        {
            nuint own = (nuint)(FirstLevel + gone) * rows;
            ref double outflows = ref Unsafe.Add(ref first, gone);
            double total = outflows;
            for (nuint column = rows; column < own; column += rows)
            {
                total += Unsafe.Add(ref outflows, column);
            }

            double lifetime = lifetimes[gone] = 1 / total;
            for (nuint column = 0; column < own; column += rows)
            {
                var branch = Vector256.Create(Unsafe.Add(ref outflows, column) * lifetime);
                for (nuint row = 0; row < rows; row += 4)
                {
                    Vector256.MultiplyAddEstimate(branch, Vector256.LoadUnsafe(ref first, own + row), Vector256.LoadUnsafe(ref first, column + row)).StoreUnsafe(ref first, column + row);
                }
            }
        }
    }
}
