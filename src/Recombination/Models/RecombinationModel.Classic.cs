namespace Recombination;

public sealed partial record RecombinationModel
{
    /// <summary>
    /// The three-level atom of Peebles 1968, with no fudge factor: case B recombination, Sobolev escape from Lyman alpha and the
    /// two-photon decay of 2s. Its x_e is up to 14% above a multi-level atom's. Helium stays neutral.
    /// </summary>
    public static RecombinationModel Peebles { get; } = new(ModelKind.Peebles);

    /// <summary>
    /// RECFAST 1.5 (Seager, Sasselov and Scott 1999; Wong, Moss and Scott 2008): three-level atoms for hydrogen and helium, with
    /// its published fudge factors. Those were fitted near the standard cosmology, and are not to be trusted far from it.
    /// </summary>
    public static RecombinationModel Recfast { get; } = new(ModelKind.Recfast) { HasHelium = true };

    /// <summary>
    /// The multi-level atom of Seager, Sasselov and Scott 2000: <see cref="RecSparse"/> with the states of each shell, n = 2
    /// included, populated in proportion to 2l + 1.
    /// </summary>
    /// <param name="maxShell">The highest shell: 2 to 2000.</param>
    public static RecombinationModel LEquilibrium(int maxShell = 250) => new RecombinationModel(ModelKind.LEquilibrium) { MaxShell = 2 }.WithMaxShell(maxShell);
}
