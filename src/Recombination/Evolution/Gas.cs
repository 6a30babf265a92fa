namespace Recombination;

/// <summary>The state of the gas. Fractions are numbers per hydrogen nucleus, and each keeps its relative accuracy when small.</summary>
internal readonly record struct Gas
{
    public required double Protons { get; init; }

    /// <summary>x_1s. The excited states hold too few atoms to count.</summary>
    public required double NeutralHydrogen { get; init; }

    public double NeutralHelium { get; init; }

    public double SinglyIonizedHelium { get; init; }

    public double DoublyIonizedHelium { get; init; }

    public required double Electrons { get; init; }

    /// <summary>ln(T_m / T_r).</summary>
    public required double LogTemperatureRatio { get; init; }

    /// <summary>T_m / T_r.</summary>
    public required double TemperatureRatio { get; init; }
}
