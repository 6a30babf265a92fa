namespace Recombination.Solver;

/// <summary>
/// One term of a band's Newton series in the ratios of the colliders' densities, which varied constants change. The first has equal
/// densities. Each later one holds what the earlier ones lack at its own ratios, so it needs fewer nodes.
/// </summary>
/// <param name="ElectronOrder">Its degree in ln(n_e / n_p).</param>
/// <param name="ScreeningOrder">Its degree in ln(screening n_e / n_p).</param>
/// <param name="Nodes">Those of its Chebyshev series.</param>
internal sealed record CollisionLayer(int ElectronOrder, int ScreeningOrder, NodeCounts Nodes)
{
    // The allowed constants take the logarithms about as far as these.
    private static readonly double[] ElectronSteps = [0, 0.1, -0.1];
    private static readonly double[] ScreeningSteps = [0, -0.38, 0.36, -0.2];

    public double LogElectrons => ElectronSteps[ElectronOrder];

    public double LogScreening => ScreeningSteps[ScreeningOrder];

    /// <summary>It is 1 at this layer's ratios, and 0 at those of the earlier ones.</summary>
    public double Weight(double logElectrons, double logScreening) =>
        Newton(ElectronSteps, ElectronOrder, logElectrons) * Newton(ScreeningSteps, ScreeningOrder, logScreening);

    private static double Newton(double[] steps, int order, double x)
    {
        double product = 1;
        for (int i = 0; i < order; i++)
        {
            product *= (x - steps[i]) / (steps[order] - steps[i]);
        }

        return product;
    }
}
