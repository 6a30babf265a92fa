using static Recombination.Cli.PaperReport;

namespace Recombination.Cli;

/// <summary>Section V D and figure 12: what the quadrupole lines do to x_e.</summary>
internal static class QuadrupoleSection
{
    private const int PapersShells = 30;

    private static readonly int[] Shells = [5, 10, 20, PapersShells, 2 * PapersShells];

    public static void Add(PaperRuns runs, PaperReport report)
    {
        var curves = new CurveTable("n_max", "z", "relative_fall");
        Dictionary<int, Series> falls = Shells.ToDictionary(n => n, n =>
        {
            RecombinationModel model = RecombinationModel.RecSparse(n);
            (RecombinationHistory without, RecombinationHistory with) = (runs.History(model), runs.History(model.WithQuadrupoleLines()));
            return curves.Add($"nₘₐₓ = {n}", [n], PaperRuns.Redshifts, z => 1 - with.ElectronFraction(z) / without.ElectronFraction(z));
        });
        report.AddFigure("fig12-quadrupole", curves.Table, new Figure(new Panel(new Axis("Redshift z"), new Axis("Fall in xₑ from quadrupole lines, Δxₑ / xₑ"), [.. falls.Values])));

        Series fall = falls[PapersShells];
        (double z, double peak) = fall.X.Zip(fall.Y).MaxBy(point => point.Second);
        double change = falls[2 * PapersShells].Y.Max() / peak - 1;
        report.AddClaim("V D", $"Largest fall in x_e from quadrupole lines (n_max = {PapersShells})", "about 1e-5", $"{peak:0.00e0}", Near(peak, 1e-5));
        report.AddClaim("V D", "Redshift of that fall", "about 800", $"{z}", Near(z, 800));
        report.AddClaim("V D", "Smallest fall in x_e from quadrupole lines", "above 0", $"{fall.Y.Min():0.0e0}", fall.Y.Min() > 0);
        report.AddClaim("V D", $"Change in the largest fall from n_max = {PapersShells} to {2 * PapersShells}", "converged", Percent(change), Near(1 + change, 1));
    }
}
