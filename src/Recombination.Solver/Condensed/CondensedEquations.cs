using System.Runtime.CompilerServices;

namespace Recombination.Solver;

/// <summary>
/// The steady state at a condensed atom's states: (rate out) u - sum of (rate) u(neighbor) = source, with u given on the interface.
/// With the rates to the neighbors, u is a chance of arriving somewhere. With those from them, it is a population over 2l + 1.
/// One instance serves one thread.
/// </summary>
internal sealed class CondensedEquations
{
    private readonly CondensedAtom atom;
    private readonly ShellGrid grid;
    private readonly BlockBand band;
    private readonly Photoionization photoionization;
    private readonly Dictionary<(int Node, int Block), int> interfaceIndex = [];

    // For the node in hand: the rates to each node for each slot, and the whole rate out for each slot.
    private readonly DenseBlock toNodes;
    private readonly double[] totals;
    private readonly double[] outwardFactors;
    private readonly double[] neighborFactors;
    private readonly double[] byNode;
    private readonly double[] conductances;
    private readonly double[] byBlock;

    // For each interface state, the rates down and up in l to each node.
    private readonly double[][] leaving;

    public CondensedEquations(CondensedAtom atom, int rightSides, IDenseKernels? kernels = null)
    {
        this.atom = atom;
        grid = atom.Grid;
        band = new BlockBand(atom.Shape, rightSides, kernels);
        Level[] levels = atom.Structure.Interface;
        for (int i = 0; i < levels.Length; i++)
        {
            interfaceIndex[(levels[i].Shell - 2, levels[i].State.L)] = i;
        }

        toNodes = new DenseBlock(grid.Shells.Length, atom.Steps.Length);
        totals = new double[Vectors.RoundUp(atom.Steps.Length, DenseBlock.Line)];
        outwardFactors = new double[atom.Lines.Max(partners => partners.Length)];
        neighborFactors = new double[outwardFactors.Length];
        byNode = new double[grid.Shells.Length + DenseBlock.Line];
        conductances = new double[grid.Momenta.Length];
        byBlock = new double[grid.Momenta.Length];
        leaving = new double[2 * levels.Length][];
        photoionization = new Photoionization(atom);
    }

    /// <summary>Writes a state's sources, one for each right-hand side, given its rate of ionization. They start at 0.</summary>
    public delegate void SourceWriter(int node, int block, double ionization, Span<double> sources);

    /// <inheritdoc cref="Photoionization.Occupations"/>
    public double[][] Occupations => photoionization.Occupations;

    /// <summary>The rate from (n, l) to another l of its shell, in 1/s.</summary>
    public static double SameShellRate(AtomStructure structure, ICollisions? collisions, int shell, int l, bool upward)
    {
        int higher = upward ? l + 1 : l;
        if (higher == 0 || higher == shell)
        {
            return 0;
        }

        double down = structure.SameShellRate(shell, higher) + (collisions?.MixingRate(shell, higher) ?? 0);
        return down * (2 * higher + 1) / (2 * l + 1);
    }

    /// <summary>After <see cref="Solve"/>: u for each right-hand side, and then padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Values(int node, int block) => band.Values[block].Row(node - ShellGrid.FirstNode(block));

    /// <summary>After <see cref="Solve"/>: the rates between an interface state and each node's state of l - 1 or l + 1.</summary>
    public double[] Leaving(int level, bool upward) => leaving[DipoleStep.Slot(level, upward)];

    /// <summary>The place of a state in the interface, or -1.</summary>
    public int InterfaceIndex(int node, int block) =>
        node < grid.FirstSmoothNode ? interfaceIndex.GetValueOrDefault((node, block), -1) : -1;

    /// <summary>The rate from a state to the continuum, in 1/s.</summary>
    public double Ionization(int node, int block, ICollisions? collisions) =>
        photoionization.Rates[node][block] + (collisions?.IonizationRate(grid.Shells[node], grid.Momenta[block]) ?? 0);

    /// <param name="radiationTemperature">In kelvin.</param>
    /// <param name="collisions">Null for none.</param>
    /// <param name="forPopulations">Whether the neighbors count with the rates from them.</param>
    /// <param name="sources">For an interface state, it writes u itself.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Solve(
        double radiationTemperature, ICollisions? collisions, bool forPopulations, SourceWriter sources, CancellationToken cancellation)
    {
        band.Clear();
        photoionization.SetTemperature(radiationTemperature);
        for (int node = 0; node < grid.Shells.Length; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            SumLines(node, radiationTemperature, collisions, forPopulations);
            if (collisions is not null)
            {
                atom.Mixing[node].FillConductances(collisions, conductances);
            }

            for (int block = 0; block < ShellGrid.Blocks(node); block++)
            {
                WriteRow(node, block, collisions, forPopulations, sources);
            }
        }

        band.Solve(cancellation);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumLines(int node, double radiationTemperature, ICollisions? collisions, bool forPopulations)
    {
        toNodes.Clear();
        Array.Clear(totals);
        for (int index = 0; index < atom.Lines[node].Length; index++)
        {
            PartnerShell partner = atom.Lines[node][index];
            double outward = LineFactors.Of(grid.Shells[node], partner.Shell, radiationTemperature, collisions);
            double factor = forPopulations ? LineFactors.Of(partner.Shell, grid.Shells[node], radiationTemperature, collisions) : outward;
            outwardFactors[index] = outward;
            neighborFactors[index] = factor;
            Vectors.AddScaled(outward, partner.Strengths, totals);
            for (int i = 0; factor != 0 && i < partner.Interpolation.Length; i++)
            {
                Vectors.AddScaled(factor * partner.Interpolation[i], partner.Strengths, toNodes.Row(partner.FirstNode + i));
            }
        }
    }

    // Each row is divided by the state's whole rate out, which makes the rows comparable for pivoting.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteRow(int node, int block, ICollisions? collisions, bool forPopulations, SourceWriter sources)
    {
        int row = node - ShellGrid.FirstNode(block);
        double ionization = Ionization(node, block, collisions);
        bool mixesByFlows = collisions is not null && atom.Mixing[node].Serves(block);
        ICollisions? mixing = mixesByFlows ? null : collisions;
        double down = SameShellRate(atom.Structure, mixing, grid.Shells[node], grid.Momenta[block], upward: false);
        double up = SameShellRate(atom.Structure, mixing, grid.Shells[node], grid.Momenta[block], upward: true);
        Span<double> values = Values(node, block);
        sources(node, block, ionization, values);
        int level = InterfaceIndex(node, block);
        if (level >= 0)
        {
            band[block, block][row, row] = 1;
            leaving[DipoleStep.Slot(level, upward: false)] = Gather(node, DipoleStep.Slot(block, upward: false), down, 1)[..toNodes.Rows];
            leaving[DipoleStep.Slot(level, upward: true)] = Gather(node, DipoleStep.Slot(block, upward: true), up, 1)[..toNodes.Rows];
            return;
        }

        double lines = totals[DipoleStep.Slot(block, upward: false)] + totals[DipoleStep.Slot(block, upward: true)];
        EdgeLines? edgeLines = atom.EdgeLines[node][block];
        double total = ionization + down + up + lines + (edgeLines?.Total(outwardFactors) ?? 0);
        double lifetime = mixesByFlows ? WriteMixing(node, block, total) : 1 / total;
        band[block, block][row, row] += total * lifetime;
        foreach (ref double value in values)
        {
            value *= lifetime;
        }

        WriteStep(node, block, DipoleStep.Slot(block, upward: false), down, lifetime);
        WriteStep(node, block, DipoleStep.Slot(block, upward: true), up, lifetime);
        edgeLines?.AddRow(neighborFactors, -lifetime, band);

        // Electrons move an atom some n^2 times before it gets anywhere, so the diagonal found above has lost that many digits.
        if (collisions is not null && !forPopulations)
        {
            band.SetRowSum(block, row, ionization * lifetime);
        }
    }

    // Returns the row's scale, which counts the mixing too.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double WriteMixing(int node, int block, double otherRates)
    {
        atom.Mixing[node].AddRow(block, conductances, byBlock);
        double lifetime = 1 / (otherRates + Math.Abs(byBlock[block]));
        int reach = grid.Resolution.Points;
        for (int target = Math.Max(0, block - reach); target < Math.Min(byBlock.Length, block + reach); target++)
        {
            if (byBlock[target] != 0)
            {
                band[block, target][node - ShellGrid.FirstNode(block), node - ShellGrid.FirstNode(target)] += byBlock[target] * lifetime;
                byBlock[target] = 0;
            }
        }

        return lifetime;
    }

    private void WriteStep(int node, int block, int slot, double sameShell, double lifetime) =>
        atom.Steps[slot].AddRow(Gather(node, slot, sameShell, -lifetime), band, block, node - ShellGrid.FirstNode(block));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Gather(int node, int slot, double sameShell, double scale)
    {
        double[] rates = byNode;
        int lowest = Math.Max(0, slot / 2 - 2 * grid.Resolution.Points);
        Array.Clear(rates, 0, lowest);
        for (int other = lowest; other < toNodes.Rows; other++)
        {
            rates[other] = scale * toNodes[other, slot];
        }

        rates[node] += scale * sameShell;
        return rates;
    }
}
