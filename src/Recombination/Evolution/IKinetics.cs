namespace Recombination;

/// <summary>Net rates between an atom and its ion, each in 1/s: for one atom to be ionized, and for one ion to reach the ground state.</summary>
internal readonly record struct Exchange(double Ionization, double Recombination);

/// <summary>How fast one species ionizes and recombines. Slots are those of <see cref="IStiffSystem"/>; an instance serves one thread.</summary>
internal interface IKinetics
{
    /// <summary>The range of ln(T_m / T_r) in which the rates are known.</summary>
    (double Lowest, double Highest) LogRatioRange => (double.NegativeInfinity, double.PositiveInfinity);

    void Prepare(int slot, in Epoch epoch);

    Exchange Evaluate(int slot, in Epoch epoch, in Gas gas);
}
