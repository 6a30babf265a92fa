namespace Recombination;

public sealed partial record RecombinationModel
{
    /// <summary>Computes the history for each of several n_max, in place of the model's own, to show how it converges.</summary>
    /// <param name="cosmology">The universe to recombine.</param>
    /// <param name="maxShells">Two or more different values from 2 to 2000, in any order. Doublings suit the fit best.</param>
    /// <param name="options">How to compute each history; null for the defaults.</param>
    /// <param name="progress">As for <see cref="Solve"/>.</param>
    /// <param name="cancellationToken">Stops the work within a second.</param>
    /// <exception cref="ArgumentException">The ladder is too short, repeats a value or has one out of range.</exception>
    /// <exception cref="NotSupportedException">The model is a three-level atom, or has a part that some n_max cannot hold.</exception>
    public ShellLadder SolveLadder(
        Cosmology cosmology, IEnumerable<int> maxShells, SolveOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(maxShells);
        int[] shells = [.. maxShells.Select(n => Guard.InRange(n, 2, AtomStructure.HighestShell, "A ladder holds finite atoms.", nameof(maxShells))).Order()];
        if (shells.Length < 2 || shells.Distinct().Count() < shells.Length)
        {
            throw new ArgumentException($"A ladder needs two or more values of n_max, all different, not [{string.Join(", ", shells)}].", nameof(maxShells));
        }

        // A part may not fit the smallest atom, and a solver may refuse the largest.
        WithMaxShell(shells[0]).CheckSolvable(options);
        WithMaxShell(shells[^1]).CheckSolvable(options);
        return new ShellLadder([.. shells.Select(n => WithMaxShell(n).Solve(cosmology, options, progress, cancellationToken))]);
    }
}
