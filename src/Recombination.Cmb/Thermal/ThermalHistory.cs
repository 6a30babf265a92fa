using Recombination.Background;
using Recombination.Core;

namespace Recombination.Cmb;

/// <summary>All that the solver needs to know of recombination and reionization.</summary>
/// <param name="Cosmology">The universe that the history belongs to.</param>
/// <param name="ElectronFraction">n_e / n_H at any redshift from 0 up.</param>
/// <param name="MatterTemperature">T_m in kelvin, at any redshift from 0 up.</param>
internal sealed record ThermalHistory(Cosmology Cosmology, Func<double, double> ElectronFraction, Func<double, double> MatterTemperature)
{
    /// <summary>The steps of reionization, which may be too narrow for the grids to find by themselves.</summary>
    public IReadOnlyList<(double Redshift, double Width)> Steps { get; private init; } = [];

    /// <summary>Completes a history: splices it if the options say so, and reionizes it.</summary>
    public static ThermalHistory Of(RecombinationHistory history, CmbOptions options, CancellationToken cancellationToken)
    {
        double needed = options.MinimumRedshiftFor(history.Model);
        if (history.MinimumRedshift > needed)
        {
            throw Guard.OutOfRange(
                nameof(history.MinimumRedshift), history.MinimumRedshift, $"at most {needed} for CMB spectra", "Solve the history down to there.");
        }

        ThermalHistory thermal = options.Splices(history.Model)
            ? Splice.IntoRecfast(history, cancellationToken)
            : new ThermalHistory(history.Cosmology, history.Gas.ElectronFraction, history.MatterTemperature);
        return thermal.Reionized(history.Reionization);
    }

    /// <summary>This history under the given steps, or else under those that give the cosmology's optical depth.</summary>
    public ThermalHistory Reionized(TanhReionization? steps = null)
    {
        steps ??= TanhReionization.FromOpticalDepth(Cosmology, ElectronFraction);
        return steps is null ? this : this with
        {
            ElectronFraction = z => steps.Apply(z, ElectronFraction(z)),
            Steps = [(steps.Redshift, steps.Width), (steps.HeliumRedshift, steps.HeliumWidth)],
        };
    }
}
