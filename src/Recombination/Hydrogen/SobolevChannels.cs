using System.Runtime.CompilerServices;

namespace Recombination;

/// <summary>
/// The ways to 1s in Grin and Hirata 2010: the two-photon decay of 2s, and Lyman lines whose photons escape by
/// redshifting, all in the blackbody.
/// </summary>
internal sealed class SobolevChannels : IGroundChannels
{
    /// <summary>2s to 1s, in 1/s (Goldman 1989).</summary>
    public const double TwoPhotonRate = 8.2245809;

    private readonly Channel[] channels;
    private readonly Func<double, double>? escapeProbability;

    // For each slot and level: the ratio of the rates up and down, and the Lyman rate with stimulated emission.
    private readonly (double Boltzmann, double Lyman)[] prepared;

    public SobolevChannels(Level[] levels, AtomicScaling scaling, Func<double, double>? escapeProbability)
    {
        this.escapeProbability = escapeProbability;
        prepared = new (double, double)[RadauIntegrator.SlotCount * levels.Length];
        channels = new Channel[levels.Length];
        for (int i = 0; i < levels.Length; i++)
        {
            Level level = levels[i];
            double einsteinA = HydrogenicAtom.Hydrogen.EinsteinA(new AtomicState(level.Shell, 1), new AtomicState(1, 0)) * scaling.OnePhotonRate;
            double frequency = HydrogenicAtom.Hydrogen.LineFrequency(level.Shell, 1) * scaling.Energy;
            channels[i] = new Channel(
                level.Weight,
                Level.IonizationTemperature - level.BindingTemperature,
                level.Shell == 2 ? level.ShareOf(0) * TwoPhotonRate * scaling.TwoPhotonRate : 0,
                level.ShareOf(1) * einsteinA,
                Sobolev.OpticalDepth(einsteinA, frequency, 3, 1, 0, 1));
        }
    }

    public void Prepare(int slot, in Epoch epoch)
    {
        double factor = 0;
        for (int i = 0; i < channels.Length; i++)
        {
            ref Channel channel = ref channels[i];
            if (i == 0 || channel.LineTemperature != channels[i - 1].LineTemperature)
            {
                // exp(-600) is as good as zero, and keeps denormals away.
                factor = channel.LineTemperature > 600 * epoch.AtomicTemperature ? 0 : Math.Exp(-channel.LineTemperature / epoch.AtomicTemperature);
            }

            prepared[slot * channels.Length + i] = (channel.Weight * factor, channel.Lyman / (1 - factor));
        }
    }

    public void Evaluate(int slot, in Epoch epoch, in Gas gas, Span<double> down, Span<double> up)
    {
        double column = epoch.HydrogenDensity / epoch.HubbleRate * gas.NeutralHydrogen;
        for (int i = 0; i < channels.Length; i++)
        {
            ref Channel channel = ref channels[i];
            (double boltzmann, double lyman) = prepared[slot * channels.Length + i];
            double rate = down[i] = channel.TwoPhoton + (lyman > 0 ? lyman * Escape(channel.UnitDepth * column) : 0);
            up[i] = rate * boltzmann;
        }
    }

    /// <summary>The chance that a photon escapes a line of that Sobolev depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Escape(double depth) => escapeProbability is null ? Sobolev.UncheckedEscapeProbability(depth) : CallersEscape(escapeProbability, depth);

    private static double CallersEscape(Func<double, double> function, double depth)
    {
        double probability;
        try
        {
            // A trial step may stray to a state that is not a number; that is no fault of the caller's.
            probability = double.IsFinite(depth) ? function(depth) : 0;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new CallbackException(FormattableString.Invariant($"The escape probability threw at tau = {depth:G6}: {error.Message}"), error);
        }

        return probability is >= 0 and <= 1 ? probability
            : throw new CallbackException(FormattableString.Invariant($"The escape probability was {probability} at tau = {depth:G6}; it must be from 0 to 1."));
    }

    /// <param name="Weight">The level's statistical weight.</param>
    /// <param name="LineTemperature">Today's energy above 1s, over Boltzmann's constant.</param>
    /// <param name="TwoPhoton">The two-photon rate for each atom in the level, in 1/s.</param>
    /// <param name="Lyman">The Einstein A for each atom in the level, in 1/s.</param>
    /// <param name="UnitDepth">The line's Sobolev depth for n_1s / H = 1 s/cm^3.</param>
    private readonly record struct Channel(double Weight, double LineTemperature, double TwoPhoton, double Lyman, double UnitDepth);
}
