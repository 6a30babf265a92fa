namespace Recombination;

public sealed partial record RecombinationModel
{
    /// <summary>
    /// Solves many cosmologies on all cores, and yields the results in the order of the input. The input is read only a
    /// little ahead of the caller, so it may be endless, and memory stays flat. A cosmology that fails stops no other.
    /// </summary>
    /// <param name="cosmologies">Read on the thread that enumerates the results.</param>
    /// <param name="options">How to compute each; <see cref="SolveOptions.Threads"/> also bounds how many are solved at once.</param>
    /// <param name="progress">Told of each result. The fraction stays 0 if the input's count is not known in advance.</param>
    /// <param name="cancellationToken">Stops the work within a second, as does ending the enumeration.</param>
    /// <exception cref="NotSupportedException">The model's parts do not go together, or not with this solver.</exception>
    public IEnumerable<SweepResult<Cosmology>> SolveMany(
        IEnumerable<Cosmology> cosmologies, SolveOptions? options = null, IProgress<WorkProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(cosmologies);
        return SolveMany(cosmologies, cosmology => cosmology, options, progress, cancellationToken);
    }

    /// <summary>
    /// Solves a cosmology for each item, as the other overload does. An item whose cosmology is out of range, such as a
    /// sampler's stray point, becomes a failed result.
    /// </summary>
    /// <typeparam name="T">The type of the items.</typeparam>
    /// <param name="items">Read on the thread that enumerates the results.</param>
    /// <param name="cosmologyOf">Makes an item's cosmology. It is called from several threads at once.</param>
    /// <param name="options">How to compute each; <see cref="SolveOptions.Threads"/> also bounds how many are solved at once.</param>
    /// <param name="progress">Told of each result. The fraction stays 0 if the input's count is not known in advance.</param>
    /// <param name="cancellationToken">Stops the work within a second, as does ending the enumeration.</param>
    /// <exception cref="NotSupportedException">The model's parts do not go together, or not with this solver.</exception>
    public IEnumerable<SweepResult<T>> SolveMany<T>(
        IEnumerable<T> items,
        Func<T, Cosmology> cosmologyOf,
        SolveOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(cosmologyOf);
        return Results();

        IEnumerable<SweepResult<T>> Results()
        {
            // A fault of the model is no item's own.
            CheckSolvable(options);
            double share = items.TryGetNonEnumeratedCount(out int count) ? 1.0 / count : 0;
            long done = 0;
            progress?.Report(new WorkProgress("Sweep", 0));
            foreach (SweepResult<T> result in OrderedWorkers.Map(items, SolveOne, options?.Threads ?? Environment.ProcessorCount, cancellationToken))
            {
                progress?.Report(new WorkProgress("Sweep", Math.Min(++done * share, 1)));
                yield return result;
            }
        }

        SweepResult<T> SolveOne(T item, CancellationToken stop)
        {
            try
            {
                return new(item, Solve(cosmologyOf(item), options, null, stop), null);
            }
            catch (Exception error) when (error is ArgumentException or FormatException or ComputationException)
            {
                return new(item, null, error);
            }
        }
    }
}
