using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.Integration;
using Recombination.Atomic;

namespace Recombination.RadiativeTransfer;

/// <summary>Cells from Lyman gamma down to half of Lyman alpha, with the strength of the second-order transitions in each.</summary>
/// <remarks>It depends on no cosmology, so each refinement is built once.</remarks>
internal sealed class FrequencyGrid
{
    /// <summary>The highest shell whose Lyman line and two-photon transitions are followed.</summary>
    public const int HighestShell = 4;

    // A cell's width over its distance from the line, near the line.
    private const double Growth = 0.2;

    // Half-widths in ln nu of the cores, where the Sobolev line stands in for the resonance of the profiles.
    private const double AlphaCore = 1e-4;
    private const double HigherCore = 1e-3;

    // The distance in ln nu from a line beyond which cells stop growing, since absorption falls by e in about 0.03.
    private const double Reach = 0.04;

    // Farther than this below Lyman alpha even the densest gas hardly absorbs, so a few cells sum the emission.
    private const double Transparent = 0.35;
    private const int TransparentCells = 6;

    private static readonly ConcurrentDictionary<int, FrequencyGrid> Grids = new();

    private readonly FrequencyCell[] cells;
    private readonly double[][] strengths;

    private FrequencyGrid(int refinement)
    {
        var list = new List<FrequencyCell>();
        for (int shell = HighestShell; shell >= 2; shell--)
        {
            AddCellsAround(shell, refinement, list);
        }

        cells = [.. list];
        strengths = [.. Enumerable.Range(2, HighestShell - 1).Select(IntegrateProfiles)];
    }

    /// <summary>The cells in the order in which a redshifting photon meets them.</summary>
    public ReadOnlySpan<FrequencyCell> Cells => cells;

    /// <summary>The grid whose cells and line cores are narrower than the standard ones by a given factor.</summary>
    public static FrequencyGrid Of(int refinement) => Grids.GetOrAdd(refinement, static factor => new FrequencyGrid(factor));

    /// <summary>
    /// For each cell, the sum over a shell's s and d states of (2l + 1) times the rate in 1/s of decays or Raman events whose
    /// harder photon falls in the cell. It is zero in the line cores, where such an event counts as two one-photon steps.
    /// </summary>
    public ReadOnlySpan<double> Strengths(int shell) => strengths[shell - 2];

    private static void AddCellsAround(int shell, int refinement, List<FrequencyCell> list)
    {
        double line = FrequencyCell.PositionOfLine(shell);
        double core = (shell == 2 ? AlphaCore : HigherCore) / refinement;
        if (shell < HighestShell)
        {
            double[] blue = Distances(core, (FrequencyCell.PositionOfLine(shell + 1) - line) / 2, refinement);
            for (int i = blue.Length - 1; i > 0; i--)
            {
                list.Add(new(line + blue[i], line + blue[i - 1], shell, false));
            }

            list.Add(new(line + core, line, shell, true));
        }

        list.Add(new(line, line, shell, true));
        list.Add(new(line, line - core, shell, true));
        double[] red = shell == 2
            ? [.. Distances(core, Transparent, refinement), .. Generate.LinearSpaced((TransparentCells * refinement) + 1, Transparent, Math.Log(2))[1..]]
            : Distances(core, (line - FrequencyCell.PositionOfLine(shell - 1)) / 2, refinement);
        for (int i = 1; i < red.Length; i++)
        {
            list.Add(new(line - red[i - 1], line - red[i], shell, false));
        }
    }

    // Even steps in ln(exp(distance / Reach) - 1): geometric near the line, uniform far from it.
    private static double[] Distances(double nearest, double farthest, int refinement)
    {
        double first = Math.Log(Math.Exp(nearest / Reach) - 1), last = Math.Log(Math.Exp(farthest / Reach) - 1);
        int count = (int)Math.Ceiling((last - first) * refinement / Growth);
        return [.. Enumerable.Range(0, count + 1).Select(i => Reach * Math.Log(1 + Math.Exp(first + ((last - first) * i / count))))];
    }

    private double[] IntegrateProfiles(int shell)
    {
        var sums = new double[cells.Length];
        for (int l = 0; l <= Math.Min(2, shell - 1); l += 2)
        {
            var profile = new TwoPhotonProfile(new AtomicState(shell, l), HighestShell);
            double unit = profile.State.Weight * HydrogenicAtom.Hydrogen.TwoPhotonRateUnit;
            for (int c = 0; c < cells.Length; c++)
            {
                double top = FrequencyCell.EnergyAt(cells[c].Blue);
                double bottom = Math.Max(FrequencyCell.EnergyAt(cells[c].Red), profile.ExcitationEnergy / 2);
                if (!cells[c].InCore && top > bottom)
                {
                    sums[c] += unit * GaussLegendreRule.Integrate(profile.At, bottom, top, 3);
                }
            }
        }

        return sums;
    }
}
