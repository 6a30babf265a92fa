namespace Recombination.Solver;

/// <summary>Radiative rates, corrected for the collisions along one history.</summary>
/// <param name="radiative">The rates without collisions.</param>
/// <param name="series">The <see cref="CollisionCorrection"/> against -ln(T_r / K).</param>
internal sealed class CollisionalRateReader(RateReader radiative, PiecewiseSeries series) : RateReader(radiative.Levels)
{
    private readonly CollisionCorrection correction = new(radiative.Levels);
    private readonly LevelRates[] rates = [.. Enumerable.Range(0, SlotCount).Select(_ => new LevelRates(radiative.Levels.Length))];
    private readonly double[][] values = [.. Enumerable.Range(0, SlotCount).Select(_ => new double[series.Width])];
    private readonly double[] temperatures = new double[SlotCount];

    public override (double Lowest, double Highest) LogRatioRange => radiative.LogRatioRange;

    public override void Prepare(int slot, double radiationTemperature)
    {
        radiative.Prepare(slot, radiationTemperature);
        temperatures[slot] = radiationTemperature;
        series.Evaluate(-Math.Log(radiationTemperature), values[slot]);
    }

    public override LevelRates Read(int slot, double logRatio)
    {
        correction.Apply(values[slot], radiative.Read(slot, logRatio), temperatures[slot], logRatio, rates[slot]);
        return rates[slot];
    }
}
