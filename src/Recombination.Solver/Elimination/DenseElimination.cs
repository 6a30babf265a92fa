using MathNet.Numerics.LinearAlgebra;
using Recombination.Atomic;

namespace Recombination.Solver;

/// <summary>
/// The conventional method: LU of the whole rate matrix, in O(n_max^6) operations. It takes its rates from the scalar
/// routines of <see cref="HydrogenicAtom"/> and assumes no detailed balance, so it checks <see cref="BlockElimination"/>.
/// </summary>
internal sealed class DenseElimination : IRateSource
{
    public const int HighestShell = 40;
    public const int HighestWholeShell = 500;

    private static readonly HydrogenicAtom Hydrogen = HydrogenicAtom.Hydrogen;

    private readonly AtomStructure atom;
    private readonly Level[] states;
    private readonly List<(int Upper, int Lower, double Rate)> lines = [];

    // Newton's method comes back to each radiation temperature of a step with new matter temperatures.
    private readonly Queue<Radiation> recent = new();

    public DenseElimination(AtomStructure atom)
    {
        this.atom = atom;
        IEnumerable<Level> LevelsOf(int n) => atom.ResolvesL ? Enumerable.Range(0, n).Select(l => new Level(n, l)) : [new Level(n, null)];
        states = [.. atom.Interface.Union(Enumerable.Range(2, atom.MaxShell - 1).SelectMany(LevelsOf))];
        for (int i = 0; i < states.Length; i++)
        {
            for (int j = 0; j < states.Length; j++)
            {
                (Level upper, Level lower) = (states[i], states[j]);
                if (upper.Shell > lower.Shell && !atom.ResolvesL)
                {
                    lines.Add((i, j, Hydrogen.EinsteinABetweenShells(upper.Shell, lower.Shell).ShellAverage));
                }
                else if (upper.Shell > lower.Shell && upper.L - lower.L is 1 or -1 && !atom.IsDisabled(upper.State, lower.State))
                {
                    lines.Add((i, j, Hydrogen.EinsteinA(upper.State, lower.State)));
                }
                else if (upper.Shell == lower.Shell && upper.L - lower.L == 1)
                {
                    lines.Add((i, j, atom.SameShellRate(upper.Shell, upper.State.L)));
                }
            }
        }
    }

    private int Kept => atom.Interface.Length;

    public RateSnapshot Compute(double radiationTemperature, ReadOnlySpan<double> matterTemperatures, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Radiation radiation = recent.FirstOrDefault(known => known.Temperature == radiationTemperature) ?? Eliminate(radiationTemperature);
        var rates = new RateSnapshot(atom.Interface, matterTemperatures.Length);
        for (int t = 0; t < matterTemperatures.Length; t++)
        {
            double matterTemperature = matterTemperatures[t];
            Vector<double> capture = radiation.Arrivals(ByState(n => Hydrogen.RecombinationCoefficients(n, matterTemperature, radiationTemperature), averaged: false));
            for (int i = 0; i < Kept; i++)
            {
                rates.Capture(t, i) = RateSnapshot.Log(capture[i]);
            }
        }

        for (int i = 0; i < Kept; i++)
        {
            rates.Ionization(i) = RateSnapshot.Log(radiation.Effective[i, Kept]);
            for (int j = 0; j < Kept; j++)
            {
                rates.Transfer(i, j) = RateSnapshot.Log(i == j ? 0 : radiation.Effective[i, j]);
            }
        }

        return rates.Checked(radiationTemperature);
    }

    private Radiation Eliminate(double temperature)
    {
        // Rows are where an atom is and columns where it goes; the last column is the continuum.
        int count = states.Length, interior = count - Kept;
        Matrix<double> rates = Matrix<double>.Build.Dense(count, count + 1);
        rates.SetColumn(count, ByState(n => Hydrogen.PhotoionizationRates(n, temperature), averaged: true));
        foreach ((int upper, int lower, double rate) in lines)
        {
            double x = HydrogenicAtom.EnergyGap(states[upper].Shell, states[lower].Shell) / Hydrogen.ThermalEnergy(temperature);
            rates[upper, lower] = x == 0 ? rate : rate * Blackbody.Stimulation(x);
            rates[lower, upper] = (x == 0 ? rate : rate * Blackbody.Occupation(x)) * states[upper].Weight / states[lower].Weight;
        }

        // Takes flows into every state, and perhaps the continuum, to where they first reach an interface state or the continuum.
        Vector<double> Direct(Vector<double> flows) => Vector<double>.Build.Dense(Kept + 1, end => end < Kept ? flows[end] : flows.Count > count ? flows[count] : 0);
        Func<Vector<double>, Vector<double>> arrivals = Direct;
        if (interior > 0)
        {
            Vector<double> total = rates.RowSums();
            Matrix<double> jumps = rates.SubMatrix(Kept, interior, 0, count + 1).MapIndexed((i, _, rate) => rate / total[Kept + i], Zeros.AllowSkip);

            // Transposed, its columns are diagonally dominant. LU then swaps no rows, and the tiny rates of cold gas keep their sign.
            var visits = (Matrix<double>.Build.DenseIdentity(interior) - jumps.SubMatrix(0, interior, Kept, interior)).Transpose().LU();
            arrivals = flows => Direct(flows) + Direct(visits.Solve(flows.SubVector(Kept, interior)) * jumps);
        }

        var radiation = new Radiation(temperature, arrivals, Matrix<double>.Build.DenseOfRowVectors(rates.EnumerateRows(0, Kept).Select(arrivals)));
        recent.Enqueue(radiation);
        if (recent.Count > Core.RadauIntegrator.SlotCount)
        {
            recent.Dequeue();
        }

        return radiation;
    }

    // A whole shell takes the sum of the rates into its states, and the mean of the rates out of them.
    private Vector<double> ByState(Func<int, double[]> ofShell, bool averaged)
    {
        double[][] shells = [.. Enumerable.Range(2, atom.MaxShell - 1).Select(ofShell)];
        double Of(Level level, double[] byL) => level.L is int own ? byL[own] : byL.Select((rate, l) => averaged ? rate * level.ShareOf(l) : rate).Sum();
        return Vector<double>.Build.Dense(states.Length, i => Of(states[i], shells[states[i].Shell - 2]));
    }

    private sealed record Radiation(double Temperature, Func<Vector<double>, Vector<double>> Arrivals, Matrix<double> Effective);
}
