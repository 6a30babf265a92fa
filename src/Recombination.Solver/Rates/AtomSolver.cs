namespace Recombination.Solver;

/// <summary>How the excited states are solved for. All three give the same history, within the tolerance.</summary>
public enum AtomSolver
{
    /// <summary>Eliminates the states at a few temperatures and interpolates. By far the fastest.</summary>
    Effective,

    /// <summary>Runs the block-tridiagonal elimination at every step, as Grin and Hirata did.</summary>
    Direct,

    /// <summary>Factors the whole matrix at every step, the conventional method. Up to 40 l-resolved shells, or 500 in l-equilibrium.</summary>
    Dense,
}
