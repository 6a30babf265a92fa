namespace Recombination;

/// <summary>How the gas of one cosmology recombined and cooled, smooth in redshift. Immutable and thread-safe.</summary>
/// <remarks>Every method takes any finite redshift from <see cref="MinimumRedshift"/> up, and refuses others with <see cref="ValueOutOfRangeException"/>.</remarks>
public sealed partial class RecombinationHistory
{
    internal RecombinationHistory(RecombinationModel model, SolveOptions options, GasHistory gas) => (Model, Options, Gas) = (model, options, gas);

    /// <summary>The model that made this history.</summary>
    public RecombinationModel Model { get; }

    /// <summary>The cosmology that it is the history of.</summary>
    public Cosmology Cosmology => Gas.Plasma.Universe.Cosmology;

    /// <summary>The lowest redshift covered: 0, unless <see cref="SolveOptions.MinimumRedshift"/> was raised.</summary>
    public double MinimumRedshift => Options.MinimumRedshift;

    internal SolveOptions Options { get; }

    internal GasHistory Gas { get; }

    /// <summary>x_e, the number of free electrons for each hydrogen nucleus.</summary>
    public double ElectronFraction(double z) => Gas.At(TimeOf(z)).Electrons;

    /// <summary>The fraction of each atom and ion.</summary>
    public IonFractions Fractions(double z) => new(Gas.At(TimeOf(z)));

    /// <summary>T_m, in kelvin.</summary>
    public double MatterTemperature(double z) => Gas.At(TimeOf(z)).TemperatureRatio * Cosmology.CmbTemperature * (1 + z);

    /// <summary>ln a for a redshift that the history covers.</summary>
    internal double TimeOf(double z) =>
        Universe.TimeOf(z >= MinimumRedshift && double.IsFinite(z) ? z : throw Guard.OutOfRange(nameof(z), z, $"{MinimumRedshift} or above, and finite", null));
}
