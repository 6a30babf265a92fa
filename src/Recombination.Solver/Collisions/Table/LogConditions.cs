namespace Recombination.Solver;

/// <summary>Local conditions, as the table of collisions measures them.</summary>
/// <param name="Temperature">ln T_r, in K.</param>
/// <param name="Density">ln(n_e / T_r^3), in cm^-3 K^-3. In our universe it goes from -18.5 to -27.</param>
/// <param name="Ratio">ln(T_m / T_r).</param>
internal readonly record struct LogConditions(double Temperature, double Density, double Ratio)
{
    public static LogConditions Of(Colliders plasma) => Of(
        Math.Log(plasma.RadiationTemperature), plasma.Electrons, Math.Log(plasma.MatterTemperature / plasma.RadiationTemperature));

    public static LogConditions Of(double logTemperature, double electrons, double logRatio) =>
        new(logTemperature, Math.Log(double.MaxNative(electrons, double.Epsilon)) - 3 * logTemperature, logRatio);
}

/// <summary>Where conditions lie in a <see cref="CollisionBand"/>. Each place is from -1 to 1 within it.</summary>
internal readonly record struct Places(double Temperature, double Density, double Ratio)
{
    public bool AreInside => Math.Max(Math.Abs(Temperature), Math.Max(Math.Abs(Density), Math.Abs(Ratio))) <= 1 + 1e-9;
}

/// <summary>How many Chebyshev nodes, or terms, there are in each of the <see cref="Places"/>.</summary>
internal readonly record struct NodeCounts(int Temperature, int Density, int Ratio)
{
    public int Total => Temperature * Density * Ratio;
}
