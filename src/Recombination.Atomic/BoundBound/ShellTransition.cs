using Recombination.Core;

namespace Recombination.Atomic;

/// <summary>The spontaneous electric dipole rates from every l of one shell to every l of a lower one. Immutable.</summary>
public sealed class ShellTransition
{
    private readonly double[] fromAbove;
    private readonly double[] fromBelow;

    internal ShellTransition(int upperShell, int lowerShell, double[] fromAbove, double[] fromBelow)
    {
        UpperShell = upperShell;
        LowerShell = lowerShell;
        this.fromAbove = fromAbove;
        this.fromBelow = fromBelow;
    }

    /// <summary>The upper shell's n.</summary>
    public int UpperShell { get; }

    /// <summary>The lower shell's n.</summary>
    public int LowerShell { get; }

    /// <summary>The rate between the shells when the upper one is populated in proportion to 2l + 1, in 1/s.</summary>
    public double ShellAverage
    {
        get
        {
            double sum = 0;
            for (int l = 0; l < LowerShell; l++)
            {
                sum += (((2 * l) + 3) * fromAbove[l]) + (((2 * l) - 1) * fromBelow[l]);
            }

            return sum / ((double)UpperShell * UpperShell);
        }
    }

    /// <summary>The Einstein A from one l of the upper shell to one of the lower, in 1/s; 0 unless they differ by 1.</summary>
    /// <exception cref="ValueOutOfRangeException">A shell has no such l.</exception>
    public double this[int upperL, int lowerL] =>
        (Guard.InRange(upperL, 0, UpperShell - 1) - Guard.InRange(lowerL, 0, LowerShell - 1)) switch
        {
            1 => fromAbove[lowerL],
            -1 => fromBelow[lowerL],
            _ => 0,
        };
}
