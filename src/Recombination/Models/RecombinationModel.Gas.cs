namespace Recombination;

public sealed partial record RecombinationModel
{
    /// <summary>Whether helium recombines too. If not, it is neutral throughout.</summary>
    public bool HasHelium { get; private init; }

    internal EnergyInjection? Injection { get; private init; }

    /// <summary>Makes the rates of He I; null if helium stays neutral.</summary>
    internal Func<Universe, IKinetics>? HeliumKinetics =>
        !HasHelium ? null
        : Kind == ModelKind.Recfast ? static universe => new RecfastHelium(universe)
        : static universe => new HeliumKinetics(universe);

    /// <summary>
    /// Lets helium recombine too: He III in Saha equilibrium, then He I by its two-photon decay, its resonance line, whose
    /// photons hydrogen absorbs, and its intercombination line. A model that already has helium is returned as it is.
    /// </summary>
    public RecombinationModel WithHelium() => this with { HasHelium = true };

    /// <summary>
    /// Adds a source of heat and of hydrogen ionization to the cosmology's annihilation and decay, in place of any earlier
    /// source. If it throws or returns an impossible rate, the caller gets a <see cref="CallbackException"/>.
    /// </summary>
    /// <param name="injection">The source. A history also calls it when asked for T_m where the radiation is hotter than 10,000 K.</param>
    public RecombinationModel WithEnergyInjection(EnergyInjection injection)
    {
        ArgumentNullException.ThrowIfNull(injection);
        return this with { Injection = injection };
    }
}
