using static System.FormattableString;

namespace Recombination.Solver;

/// <summary>How closely a condensed atom's nodes lie.</summary>
/// <param name="Step">The most that two neighboring nodes differ by in the coordinate of <see cref="GradedAxis"/>.</param>
/// <param name="Points">The odd number of nodes in an interpolation.</param>
/// <param name="SumStep">The step among the partner shells that stand for all of a node's lines.</param>
internal sealed record Resolution(double Step, int Points, double SumStep)
{
    private const double UsualTopEdge = 0.3;

    /// <summary>Radiative rates to <see cref="StandardError"/>.</summary>
    public static Resolution Standard { get; } = new(0.12, 9, 0.12);

    /// <summary>Radiative rates to <see cref="FineError"/>.</summary>
    public static Resolution Fine { get; } = new(0.07, 11, 0.07);

    /// <summary>For collisions, under which the chance of decay falls as n^-5.</summary>
    public static Resolution Collisional { get; } = new(0.1, 11, 0.1);

    /// <summary>For the collisions that stand for the infinite atom's, to about 1e-6 in x_e.</summary>
    public static Resolution Converged { get; } = new(0.14, 11, 0.14) { TopEdge = 0.42 };

    /// <summary>For populations, which fall steeply toward the circular states in cold gas. It is used at one temperature.</summary>
    public static Resolution Populations { get; } = new(0.05, 11, 0.05);

    /// <summary>For populations in radiation under 10 K, which leaves the nearly circular states of n = 30 to 130 almost empty.</summary>
    public static Resolution ColdPopulations { get; } = new(0.08, 11, 0.08) { WholeShells = 100 };

    public static double StandardError => 1e-6;

    public static double FineError => 1e-8;

    /// <summary>Up to this shell every state is solved for, however far apart the nodes lie above it.</summary>
    public int WholeShells { get; init; }

    /// <summary>
    /// The weight of the pole above the highest shell, where the lines upward run out. With 11 points it must be about three steps:
    /// sparser nodes there have false modes, which put poles into the rates with collisions.
    /// </summary>
    public double TopEdge { get; init; } = UsualTopEdge;

    /// <summary>Its error is several times as large, so its distance from this one bounds ours.</summary>
    public Resolution Rougher => new(Math.Round(1.3 * Step, 3), Points, Math.Round(1.3 * SumStep, 3));

    public string Key => Invariant($"{Step},{Points},{SumStep}")
        + (WholeShells > 0 ? Invariant($",{WholeShells}") : "")
        + (TopEdge != UsualTopEdge ? Invariant($",top {TopEdge}") : "");
}
