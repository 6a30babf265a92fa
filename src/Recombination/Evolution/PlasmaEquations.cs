using System.Runtime.CompilerServices;

namespace Recombination;

/// <summary>The equations of ionization and heat, in ln a.</summary>
internal sealed class PlasmaEquations(Plasma plasma, IKinetics hydrogen, double tolerance) : IStiffSystem
{
    private const int SettlingPasses = 4;

    // A fraction too small to matter to x_e is still followed to so many times the tolerance, and always to 1%: beyond that
    // the equations are too far from linear for the integrator to judge its error.
    private readonly double smallestWeight = Math.Max(0.01, 100 * tolerance);
    private readonly double smallestHeliumWeight = Math.Max(1e-3, 100 * tolerance);

    private readonly Epoch[] epochs = new Epoch[RadauIntegrator.SlotCount];
    private IKinetics? helium = plasma.CreateHeliumKinetics();

    public double LargestCorrection => 1;

    public bool FollowsHelium => helium is not null;

    /// <summary>From now on, helium is neutral.</summary>
    public void DropHelium() => helium = null;

    public int ActiveComponents(ReadOnlySpan<double> state) => helium is null ? Plasma.Helium : state.Length;

    /// <summary>
    /// Moves the ions of a hot state from Saha's balance to that of the model's own rates. They differ when T_m is not T_r,
    /// and the gas closes the gap faster than any step could follow.
    /// </summary>
    public void Settle(double time, Span<double> state)
    {
        Prepare(0, time);
        for (int pass = 0; pass < SettlingPasses; pass++)
        {
            Gas gas = plasma.Unpack(state);
            Exchange exchange = hydrogen.Evaluate(0, epochs[0], gas);
            state[Plasma.Hydrogen] = Math.Log((exchange.Ionization + plasma.Deposition.At(epochs[0], gas).Ionization) / exchange.Recombination);
            if (helium?.Evaluate(0, epochs[0], gas) is Exchange heliumExchange)
            {
                state[Plasma.Helium] = Math.Log(heliumExchange.Ionization / heliumExchange.Recombination);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(int slot, double time)
    {
        epochs[slot] = plasma.Universe.At(time);
        hydrogen.Prepare(slot, epochs[slot]);
        helium?.Prepare(slot, epochs[slot]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(int slot, ReadOnlySpan<double> state, Span<double> derivative)
    {
        ref Epoch epoch = ref epochs[slot];
        Gas gas = plasma.Unpack(state);
        double hubbleTime = 1 / epoch.HubbleRate;
        (double heat, double ionization) = plasma.Deposition.At(epoch, gas);
        derivative[Plasma.Temperature] = plasma.TemperatureSlope(epoch, gas, heat);

        Exchange exchange = hydrogen.Evaluate(slot, epoch, gas);
        derivative[Plasma.Hydrogen] = ((exchange.Ionization + ionization) / gas.Protons - exchange.Recombination / gas.NeutralHydrogen) * hubbleTime;
        if (helium is not null)
        {
            exchange = helium.Evaluate(slot, epoch, gas);
            derivative[Plasma.Helium] =
                (exchange.Ionization / gas.SinglyIonizedHelium - exchange.Recombination / gas.NeutralHelium) * plasma.Universe.HeliumToHydrogen * hubbleTime;
        }
    }

    public void ErrorWeights(ReadOnlySpan<double> state, Span<double> weights)
    {
        Gas gas = plasma.Unpack(state);
        weights[Plasma.Temperature] = 1;
        weights[Plasma.Hydrogen] = Math.Max(gas.NeutralHydrogen, smallestWeight);
        if (helium is not null)
        {
            // While helium recombines, an error grows into x_e with the share that is still ionized, and adds up over steps.
            double sensitivity = 2 * gas.NeutralHelium * gas.SinglyIonizedHelium / plasma.Universe.HeliumToHydrogen;
            weights[Plasma.Helium] = Math.Max(sensitivity, smallestHeliumWeight);
        }
    }
}
