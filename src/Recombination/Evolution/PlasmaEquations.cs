using System.Runtime.CompilerServices;

namespace Recombination;

/// <summary>The equations of ionization and heat, in ln a.</summary>
internal sealed class PlasmaEquations(Plasma plasma, IKinetics hydrogen) : IStiffSystem
{
    // A fraction too small to matter to x_e is still followed to this many times the tolerance.
    private const double SmallestWeight = 0.01;

    private readonly Epoch[] epochs = new Epoch[RadauIntegrator.SlotCount];

    public double LargestCorrection => 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(int slot, double time)
    {
        epochs[slot] = plasma.Universe.At(time);
        hydrogen.Prepare(slot, epochs[slot]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(int slot, ReadOnlySpan<double> state, Span<double> derivative)
    {
        ref Epoch epoch = ref epochs[slot];
        Gas gas = Plasma.Unpack(state);
        double hubbleTime = 1 / epoch.HubbleRate;
        Exchange exchange = hydrogen.Evaluate(slot, epoch, gas);
        derivative[Plasma.Hydrogen] = (exchange.Ionization / gas.Protons - exchange.Recombination / gas.NeutralHydrogen) * hubbleTime;

        // dT_m/dt = -2 H T_m + Gamma (T_r - T_m), and T_r falls as 1 / a.
        derivative[Plasma.Temperature] = plasma.ComptonRate(epoch, gas.Electrons) * hubbleTime * (1 / gas.TemperatureRatio - 1) - 1;
    }

    public void ErrorWeights(ReadOnlySpan<double> state, Span<double> weights)
    {
        weights[Plasma.Temperature] = 1;
        weights[Plasma.Hydrogen] = Math.Max(Plasma.Unpack(state).NeutralHydrogen, SmallestWeight);
    }
}
