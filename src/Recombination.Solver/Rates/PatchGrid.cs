using System.Runtime.CompilerServices;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>
/// A rectangle in ln T_r and ln(T_m / T_r), with Chebyshev nodes on it. Panels step down from 10,000 K by factors of 20;
/// band 0 holds T_m = T_r and the whole of a standard history.
/// </summary>
internal readonly record struct PatchGrid(int Panel, int Band, int RadiationNodes, int MatterNodes)
{
    public const double HottestTemperature = 10_000;
    public const double ColdestTemperature = 0.0625;

    private const double PanelRatio = 20;
    private const double BandWidth = 6;
    private const double TopOfFirstBand = 0.5;

    // A temperature that rounding puts just past an edge stays in the hotter panel.
    private const double EdgeSlack = 1e-9;

    private static readonly double PanelWidth = Math.Log(PanelRatio);

    /// <summary>Refuses a radiation temperature outside the panels that every table has.</summary>
    public static void CheckTemperature(double radiationTemperature)
    {
        if (!(radiationTemperature is >= ColdestTemperature and <= HottestTemperature * (1 + EdgeSlack)))
        {
            Guard.InRange(radiationTemperature, ColdestTemperature, HottestTemperature, "Temperatures are in kelvin.");
        }
    }

    public static double TopOfPanel(int panel) => HottestTemperature / Math.Pow(PanelRatio, panel);

    public static double TopOfBand(int band) => TopOfFirstBand + band * BandWidth;

    /// <summary>The panel of a temperature, and its place there, from -1 at the cold end to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Panel, double Place) FindPanel(double radiationTemperature)
    {
        double depth = Math.Log(HottestTemperature / radiationTemperature) / PanelWidth;
        int panel = Math.Max(0, (int)Math.Floor(depth - EdgeSlack));
        return (panel, 1 - 2 * (depth - panel));
    }

    /// <summary>The band of ln(T_m / T_r), and its place there, from -1 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Band, double Place) FindBand(double logRatio)
    {
        double height = (logRatio - TopOfFirstBand) / BandWidth;
        int band = (int)Math.Ceiling(height);
        return (band, 1 + 2 * (height - band));
    }

    public double RadiationTemperature(int node) =>
        HottestTemperature / Math.Pow(PanelRatio, Panel + (1 - Chebyshev.Node(node, RadiationNodes)) / 2);

    public RateRequest[] Requests()
    {
        PatchGrid grid = this;
        return
        [
            .. Enumerable.Range(0, RadiationNodes).Select(
                node => new RateRequest(grid.RadiationTemperature(node), grid.MatterTemperatures(node))),
        ];
    }

    public double[] MatterTemperatures(int radiationNode)
    {
        double[] temperatures = new double[MatterNodes];
        for (int node = 0; node < MatterNodes; node++)
        {
            temperatures[node] =
                RadiationTemperature(radiationNode) * Math.Exp(TopOfBand(Band) - BandWidth * (1 - Chebyshev.Node(node, MatterNodes)) / 2);
        }

        return temperatures;
    }
}
