namespace Recombination;

/// <summary>
/// What multiplies today's atomic quantities when the fine-structure constant and the electron's mass differ from today's
/// by the given ratios. Thermal rates are taken at <see cref="Epoch.AtomicTemperature"/> first.
/// </summary>
internal sealed class AtomicScaling(double alpha, double mass)
{
    public double Energy { get; } = alpha * alpha * mass;

    public double OnePhotonRate { get; } = Math.Pow(alpha, 5) * mass;

    public double TwoPhotonRate { get; } = Math.Pow(alpha, 8) * mass;

    /// <summary>A spin flip needs the spin-orbit mixing of two states, whose square brings four more powers of alpha.</summary>
    public double IntercombinationRate { get; } = Math.Pow(alpha, 9) * mass;

    public double PhotoionizationCrossSection { get; } = 1 / (alpha * mass * mass);

    public double RecombinationCoefficient { get; } = alpha * alpha / (mass * mass);

    /// <summary>For the density in Saha's equation.</summary>
    public double ThermalDensity { get; } = Math.Pow(alpha * mass, 3);

    /// <summary>For sigma_T / m_e.</summary>
    public double ComptonCoupling { get; } = alpha * alpha / (mass * mass * mass);
}
