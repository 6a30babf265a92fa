namespace Recombination.Cmb;

/// <summary>
/// How Grin and Hirata (2010) completed their hydrogen-only histories. The joins are not smoothed: the solver never
/// differentiates x_e.
/// </summary>
internal static class Splice
{
    public const double LowestRedshift = 200;
    public const double HighestRedshift = 1606;

    public static Func<double, double> Join(Func<double, double> inside, Func<double, double> outside) =>
        z => z is >= LowestRedshift and <= HighestRedshift ? inside(z) : outside(z);
}
