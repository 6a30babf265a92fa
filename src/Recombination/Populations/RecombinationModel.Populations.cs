namespace Recombination;

public sealed partial record RecombinationModel
{
    /// <summary>Whether its histories have <see cref="RecombinationHistory.Populations"/>: true for a finite multi-level atom.</summary>
    public bool HasPopulations => MaxShell is int shells && shells != InfiniteShells;

    internal void CheckHasPopulations()
    {
        if (!HasPopulations)
        {
            throw new NotSupportedException(MaxShell is null
                ? $"The {Name} model has no populations: it is a three-level atom."
                : $"The {Name} model has no populations with n_max = inf: that atom exists only as effective rates, so choose a finite n_max.");
        }
    }
}
