namespace Recombination;

/// <summary>The model of the hydrogen atom that a <see cref="RecombinationModel"/> starts from.</summary>
internal enum ModelKind
{
    RecSparse,
    LEquilibrium,
    Peebles,
    Recfast,
    Precision,
}
