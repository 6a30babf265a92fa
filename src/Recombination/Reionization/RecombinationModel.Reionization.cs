namespace Recombination;

public sealed partial record RecombinationModel
{
    internal bool HasReionization { get; private init; }

    private double? ReionizationRedshift { get; init; }

    /// <summary>
    /// Adds tanh reionization, placed to give the cosmology's <see cref="Cosmology.ReionizationOpticalDepth"/>; none if that
    /// is 0. It changes the fractions, not T_m, and the history always reaches z = 0. <see cref="Solve"/> refuses an optical
    /// depth that no step can give with a <see cref="ValueOutOfRangeException"/> that states the reachable range.
    /// </summary>
    public RecombinationModel WithReionization() => this with { HasReionization = true, ReionizationRedshift = null };

    /// <summary>Adds tanh reionization at a given redshift, whatever the cosmology's optical depth.</summary>
    /// <param name="reionizationRedshift">The middle of hydrogen's step: 0 to 100.</param>
    public RecombinationModel WithReionization(double reionizationRedshift) =>
        this with { HasReionization = true, ReionizationRedshift = TanhReionization.CheckRedshift(reionizationRedshift) };

    /// <summary>The steps to lay over a history, or null.</summary>
    internal TanhReionization? ReionizationOf(GasHistory gas) =>
        !HasReionization ? null
        : ReionizationRedshift is double redshift ? TanhReionization.AtRedshift(gas.Plasma.Universe.Cosmology, redshift)
        : TanhReionization.FromOpticalDepth(gas.Plasma.Universe.Cosmology, gas.ElectronFraction);

    private string? DescribeReionization() =>
        !HasReionization ? null : ReionizationRedshift is null ? "reionization" : FormattableString.Invariant($"reionization at z = {ReionizationRedshift}");
}
