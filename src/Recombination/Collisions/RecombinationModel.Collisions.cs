namespace Recombination;

public sealed partial record RecombinationModel
{
    internal CollisionOptions? Collisions { get; private init; }

    private string? CollisionsPart => Collisions is not { Scales: var scales } ? null : string.Concat(
        "collisions",
        scales == new CollisionScales() ? null : FormattableString.Invariant($" (l-changing x {scales.LChanging:G}; n-changing x {scales.NChanging:G}; ionization x {scales.Ionization:G})"),
        MaxShell == InfiniteShells ? FormattableString.Invariant($" taken at n_max = {Collisions.ShellsForInfiniteAtom}") : null);

    /// <summary>
    /// Adds collisions among the excited states: protons change l, and electrons change n, ionize, and recombine in threes.
    /// They depend on the gas, so each history costs some tens of eliminations that no other can reuse.
    /// </summary>
    /// <remarks>Their effect on x_e is found to <see cref="SolveOptions.Tolerance"/> or to about 1e-7, whichever is larger.</remarks>
    /// <param name="options">Null for the rates as published.</param>
    /// <exception cref="NotSupportedException">The model does not resolve l.</exception>
    public RecombinationModel WithCollisions(CollisionOptions? options = null) =>
        Requiring(ResolvesL, "collisions", "they need an atom that resolves l") with { Collisions = options ?? new CollisionOptions() };
}
