using Recombination.Core;

namespace Recombination.Cmb;

public sealed partial class CmbSpectra
{
    /// <summary>
    /// Computes the spectra of a history. One without reionization gets it here, as a tanh step with the optical depth that
    /// its cosmology gives.
    /// </summary>
    /// <exception cref="NotSupportedException">A cosmology is curved, or has a custom expansion rate.</exception>
    /// <exception cref="ArgumentException">A history does not reach down far enough in redshift, or the optical depth cannot be reached.</exception>
    /// <exception cref="ComputationException">The perturbations could not be computed.</exception>
    public static CmbSpectra Compute(
        RecombinationHistory history,
        CmbOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(history);
        return ComputeTogether([history], options, progress, cancellationToken)[0];
    }

    /// <summary>The spectra, on shared grids, of histories that expand alike.</summary>
    internal static CmbSpectra[] ComputeTogether(
        RecombinationHistory[] histories, CmbOptions? options, IProgress<WorkProgress>? progress, CancellationToken cancellationToken)
    {
        options ??= new CmbOptions();
        Array.ForEach(histories, history => SupportedPhysics.Require(history.Cosmology));
        ThermalHistory[] thermal = Array.ConvertAll(histories, history => ThermalHistory.Of(history, options, cancellationToken));
        return new BoltzmannSolver(options, Resolution.Default, progress, cancellationToken).Solve(thermal);
    }
}
