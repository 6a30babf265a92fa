using System.Runtime.Intrinsics;
using Recombination.Atomic;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>
/// Interpolates the rates in a <see cref="RateTable"/>. Upward rates and ionization come from the interpolated downward
/// ones by detailed balance, so interpolation error cannot move the equilibrium.
/// </summary>
internal sealed class TableRateReader : IRateReader
{
    // The terms that are left out of a series may add up to this share of the tolerance.
    private const double TruncationShare = 0.2;

    private static readonly double LogUnitThermalDensity = Math.Log(HydrogenicAtom.Hydrogen.ThermalDensity(1));

    private readonly RateTable table;
    private readonly RateWork work;
    private readonly LevelRates rates;
    private readonly double[] logBoltzmann;
    private readonly int pairStride;

    // Downward transfer, upward transfer and ionization, as logarithms and then as rates.
    private readonly double[] exponents;
    private double[] basis = [];

    // The capture series in ln(T_m / T_r), at the last radiation temperature and in the last band.
    private double[] series = [];
    private RatePatch? patch;
    private (int Radiation, int Matter) terms;
    private (int Panel, double Place) position;
    private double lastTemperature = double.NaN;
    private double lastLogRatio;

    public TableRateReader(RateTable table, RateWork work)
    {
        this.table = table;
        this.work = work;
        int count = table.Levels.Length;
        rates = new LevelRates(count);
        logBoltzmann = new double[count];
        pairStride = RatePatch.Pad(count * (count - 1) / 2);
        exponents = new double[2 * pairStride + RatePatch.Pad(count)];
        LogRatioRange = table.LogRatioRange ?? LevelRates.WidestLogRatioRange;
    }

    public IReadOnlyList<Level> Levels => table.Levels.AsReadOnly();

    public (double Lowest, double Highest) LogRatioRange { get; }

    public bool OnlyCaptureDependsOnMatter => true;

    public LevelRates Read(double radiationTemperature, double logRatio)
    {
        if (radiationTemperature != lastTemperature)
        {
            Prepare(radiationTemperature);
        }

        if (logRatio != lastLogRatio)
        {
            (int band, double place) = PatchGrid.FindBand(Guard.InRange(logRatio, LogRatioRange.Lowest, LogRatioRange.Highest));
            if (band != patch!.Grid.Band)
            {
                EnterBand(band);
            }

            LogCapture(place, rates.PaddedCapture);
            Exponentiate(rates.PaddedCapture);
            lastLogRatio = logRatio;
        }

        return rates;
    }

    private void Prepare(double radiationTemperature)
    {
        PatchGrid.CheckTemperature(radiationTemperature);
        lastTemperature = double.NaN;
        lastLogRatio = double.NaN;
        position = PatchGrid.FindPanel(radiationTemperature);
        RatePatch thermal = EnterBand(0);
        Span<double> down = exponents.AsSpan(0, pairStride);
        Span<double> up = exponents.AsSpan(pairStride, pairStride);
        Span<double> ionization = exponents.AsSpan(2 * pairStride);
        RowSums.Weigh(basis.AsSpan(0, thermal.Grid.RadiationNodes), thermal.Transfer, pairStride, down);
        foreach (int pair in thermal.LinearPairs)
        {
            down[pair] = Math.Log(Math.Max(down[pair], 0));
        }

        LogCapture(PatchGrid.FindBand(0).Place, ionization);
        int count = logBoltzmann.Length;
        double logThermalDensity = LogUnitThermalDensity + 1.5 * Math.Log(radiationTemperature);
        for (int upper = 0, pair = 0; upper < count; upper++)
        {
            logBoltzmann[upper] = table.LogWeights[upper] + table.BindingTemperatures[upper] / radiationTemperature;
            ionization[upper] += logThermalDensity - logBoltzmann[upper];
            for (int lower = 0; lower < upper; lower++, pair++)
            {
                up[pair] = down[pair] + logBoltzmann[upper] - logBoltzmann[lower];
            }
        }

        Exponentiate(exponents);
        Span<double> transfer = rates.Transfer;
        for (int upper = 0, pair = 0; upper < count; upper++)
        {
            rates.Ionization[upper] = ionization[upper];
            for (int lower = 0; lower < upper; lower++, pair++)
            {
                transfer[upper * count + lower] = down[pair];
                transfer[lower * count + upper] = up[pair];
            }
        }

        up.Clear();
        lastTemperature = radiationTemperature;
    }

    private static void Exponentiate(Span<double> values)
    {
        // Anything under exp(-690) becomes 0, which keeps denormals out of what follows.
        Vector256<double> floor = Vector256.Create(-690.0);
        for (int i = 0; i < values.Length; i += 4)
        {
            Vector256<double> exponent = Vector256.Create<double>(values.Slice(i, 4));
            Vector256.AndNot(Vector256.Exp(Vector256.MaxNative(exponent, floor)), Vector256.LessThan(exponent, floor))
                .CopyTo(values.Slice(i, 4));
        }
    }

    // Sums the capture series over T_r, and leaves the basis in T_r in its buffer.
    private RatePatch EnterBand(int band)
    {
        if (patch is null || patch.Grid.Panel != position.Panel || patch.Grid.Band != band)
        {
            patch = table.Patch(position.Panel, band, work);
            terms = patch.CaptureTerms(TruncationShare * work.Tolerance);
            Reserve(ref basis, RatePatch.Pad(Math.Max(patch.Grid.RadiationNodes, patch.Grid.MatterNodes)));
            Reserve(ref series, patch.Grid.MatterNodes * patch.LevelStride);
        }

        Chebyshev.Basis(position.Place, basis.AsSpan(0, RatePatch.Pad(patch.Grid.RadiationNodes)));
        int stride = patch.Grid.MatterNodes * patch.LevelStride;
        RowSums.Weigh(basis.AsSpan(0, terms.Radiation), patch.Capture, stride, series.AsSpan(0, terms.Matter * patch.LevelStride));
        return patch;
    }

    private void LogCapture(double place, Span<double> result)
    {
        Chebyshev.Basis(place, basis.AsSpan(0, RatePatch.Pad(terms.Matter)));
        RowSums.Weigh(basis.AsSpan(0, terms.Matter), series, result.Length, result);
    }

    private static void Reserve(ref double[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            buffer = new double[length];
        }
    }
}
