namespace Recombination;

public sealed partial record RecombinationModel
{
    /// <summary>
    /// Whether its histories have a <see cref="RecombinationHistory.Spectrum"/>: true for a finite multi-level atom whose Lyman
    /// lines are those of Sobolev.
    /// </summary>
    public bool HasSpectrum => HasPopulations && Kind != ModelKind.Precision;
}
