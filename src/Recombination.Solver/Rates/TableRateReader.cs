using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Recombination.Atomic;
using Recombination.Core;

namespace Recombination.Solver;

/// <summary>
/// Interpolates the rates in a <see cref="RateTable"/>. Upward rates and ionization come from the interpolated downward
/// ones by detailed balance, so interpolation error cannot move the equilibrium.
/// </summary>
internal sealed class TableRateReader : RateReader
{
    private const int MostNodes = 160;

    // The terms that are left out of a series may add up to this share of the tolerance.
    private const double TruncationShare = 0.2;

    private static readonly double LogUnitThermalDensity = Math.Log(HydrogenicAtom.Hydrogen.ThermalDensity(1));

    private readonly RateTable table;
    private readonly RateWork work;
    private readonly Slot[] slots;
    private readonly double[] logWeights;
    private readonly double[] bindingTemperatures;
    private readonly double[] logBoltzmann;
    private readonly double[] basis = new double[MostNodes];
    private readonly int pairStride;

    // Downward transfer, upward transfer and ionization, as logarithms and then as rates.
    private readonly double[] exponents;
    private RatePatch? latest;
    private (int Radiation, int Matter) terms;

    public TableRateReader(RateTable table, RateWork work)
        : base(table.Levels)
    {
        (this.table, this.work) = (table, work);
        int count = Levels.Length;
        slots = new Slot[SlotCount];
        (logWeights, bindingTemperatures, logBoltzmann) = (new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            (logWeights[i], bindingTemperatures[i]) = (Math.Log(Levels[i].Weight), Levels[i].BindingTemperature);
        }

        pairStride = RatePatch.Pad(count * (count - 1) / 2);
        exponents = new double[2 * pairStride + RatePatch.Pad(count)];
    }

    public override (double Lowest, double Highest) LogRatioRange => table.LogRatioRange ?? base.LogRatioRange;

    public override bool OnlyCaptureDependsOnMatter => true;

    public override void Prepare(int slot, double radiationTemperature)
    {
        Slot state = slots[slot] ??= new Slot(Levels.Length);
        (state.Panel, state.Place) = PatchGrid.FindPanel(radiationTemperature);
        RatePatch patch = EnterBand(state, 0);
        state.LogRatio = double.NaN;
        Span<double> down = exponents.AsSpan(0, pairStride), up = exponents.AsSpan(pairStride, pairStride), ionization = exponents.AsSpan(2 * pairStride);
        Contract(basis.AsSpan(0, patch.Grid.RadiationNodes), patch.Transfer, pairStride, down);
        foreach (int pair in patch.LinearPairs)
        {
            down[pair] = Math.Log(Math.Max(down[pair], 0));
        }

        LogCapture(state, PatchGrid.FindBand(0).Place, ionization);
        int count = Levels.Length;
        double logThermalDensity = LogUnitThermalDensity + 1.5 * Math.Log(radiationTemperature);
        for (int upper = 0, pair = 0; upper < count; upper++)
        {
            logBoltzmann[upper] = logWeights[upper] + bindingTemperatures[upper] / radiationTemperature;
            ionization[upper] += logThermalDensity - logBoltzmann[upper];
            for (int lower = 0; lower < upper; lower++, pair++)
            {
                up[pair] = down[pair] + logBoltzmann[upper] - logBoltzmann[lower];
            }
        }

        Exponentiate(exponents);
        for (int upper = 0, pair = 0; upper < count; upper++)
        {
            state.Rates.Ionization[upper] = ionization[upper];
            for (int lower = 0; lower < upper; lower++, pair++)
            {
                state.Rates.Transfer[upper * count + lower] = down[pair];
                state.Rates.Transfer[lower * count + upper] = up[pair];
            }
        }

        up.Clear();
    }

    public override LevelRates Read(int slot, double logRatio)
    {
        Slot state = slots[slot];
        if (logRatio != state.LogRatio)
        {
            (int band, double place) = PatchGrid.FindBand(logRatio);
            if (band != state.Band)
            {
                EnterBand(state, band);
            }

            LogCapture(state, place, state.Rates.Capture);
            Exponentiate(state.Rates.Capture);
            state.LogRatio = logRatio;
        }

        return state.Rates;
    }

    // result = the sum of weights[i] times row i. Rows start a stride apart; it and the result's length are multiples of 4.
    private static void Contract(ReadOnlySpan<double> weights, ReadOnlySpan<double> rows, int stride, Span<double> result)
    {
        ref double first = ref MemoryMarshal.GetReference(rows[..((weights.Length - 1) * stride + result.Length)]);
        ref double output = ref MemoryMarshal.GetReference(result);
        nuint width = (nuint)stride;
        for (nuint column = 0; column < (nuint)result.Length; column += 4)
        {
            Vector256<double> even = default, odd = default;
            nuint offset = column;
            int i = 0;
            for (; i + 1 < weights.Length; i += 2, offset += 2 * width)
            {
                even = Vector256.MultiplyAddEstimate(Vector256.Create(weights[i]), Vector256.LoadUnsafe(ref first, offset), even);
                odd = Vector256.MultiplyAddEstimate(Vector256.Create(weights[i + 1]), Vector256.LoadUnsafe(ref first, offset + width), odd);
            }

            (i < weights.Length ? even + odd + weights[i] * Vector256.LoadUnsafe(ref first, offset) : even + odd).StoreUnsafe(ref output, column);
        }
    }

    private static void Exponentiate(Span<double> values)
    {
        // Anything under exp(-690) becomes 0, which keeps denormals out of what follows.
        Vector256<double> floor = Vector256.Create(-690.0);
        for (int i = 0; i < values.Length; i += 4)
        {
            Vector256<double> exponent = Vector256.Create<double>(values.Slice(i, 4));
            Vector256.AndNot(Vector256.Exp(Vector256.MaxNative(exponent, floor)), Vector256.LessThan(exponent, floor)).CopyTo(values.Slice(i, 4));
        }
    }

    // Sums the capture series over T_r, and leaves the basis in T_r in its buffer.
    private RatePatch EnterBand(Slot state, int band)
    {
        if (latest is null || latest.Grid.Panel != state.Panel || latest.Grid.Band != band)
        {
            latest = table.Patch(state.Panel, band, work);
            terms = latest.CaptureTerms(TruncationShare * work.Tolerance);
        }

        (state.Band, state.Terms) = (band, terms.Matter);
        if (state.Series.Length < state.Terms * latest.LevelStride)
        {
            state.Series = new double[state.Terms * latest.LevelStride];
        }

        Chebyshev.Basis(state.Place, basis.AsSpan(0, RatePatch.Pad(latest.Grid.RadiationNodes)));
        Contract(basis.AsSpan(0, terms.Radiation), latest.Capture, latest.Grid.MatterNodes * latest.LevelStride, state.Series.AsSpan(0, state.Terms * latest.LevelStride));
        return latest;
    }

    private void LogCapture(Slot state, double place, Span<double> result)
    {
        Chebyshev.Basis(place, basis.AsSpan(0, RatePatch.Pad(state.Terms)));
        Contract(basis.AsSpan(0, state.Terms), state.Series, result.Length, result);
    }

    private sealed class Slot(int levels)
    {
        public LevelRates Rates { get; } = new(levels);

        public double[] Series { get; set; } = [];

        public int Terms { get; set; }

        public int Panel { get; set; }

        public int Band { get; set; }

        public double Place { get; set; }

        public double LogRatio { get; set; }
    }
}
