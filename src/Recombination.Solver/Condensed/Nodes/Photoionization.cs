namespace Recombination.Solver;

/// <summary>A blackbody's effect on a condensed atom's continuum. Many plasmas share one T_r. One instance serves one thread.</summary>
internal sealed class Photoionization(CondensedAtom atom)
{
    private double temperature = double.NaN;

    /// <summary>For each node, the occupation at each of the <see cref="FreeEnergies"/>.</summary>
    public double[][] Occupations { get; } = Array.ConvertAll(atom.Continua, _ => new double[FreeEnergies.Count]);

    /// <summary>For each node and block, in 1/s.</summary>
    public double[][] Rates { get; } = Array.ConvertAll(atom.Continua, continuum => new double[continuum.OfState.Length]);

    public void SetTemperature(double radiationTemperature)
    {
        if (radiationTemperature == temperature)
        {
            return;
        }

        for (int node = 0; node < Rates.Length; node++)
        {
            FreeEnergies.Occupations(atom.Grid.Shells[node], radiationTemperature, Occupations[node]);
            for (int block = 0; block < Rates[node].Length; block++)
            {
                Rates[node][block] = Vectors.Dot(atom.Continua[node].OfState[block], Occupations[node]);
            }
        }

        temperature = radiationTemperature;
    }
}
