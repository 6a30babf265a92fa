namespace Recombination.Core;

/// <summary>How far a long computation has come.</summary>
/// <param name="Stage">What is being done, in a few words fit for display.</param>
/// <param name="Fraction">The finished share of that stage, from 0 to 1.</param>
public readonly record struct WorkProgress(string Stage, double Fraction);
