namespace Recombination.Cmb;

/// <summary>What multiplies j_l, j_l' and j_l'' along the line of sight, at each source time. The last also sources polarization.</summary>
internal sealed class ModeSources(int count)
{
    public double[] Monopole { get; } = new double[count];

    public double[] Dipole { get; } = new double[count];

    public double[] Quadrupole { get; } = new double[count];
}
