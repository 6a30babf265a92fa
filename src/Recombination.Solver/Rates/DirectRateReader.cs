namespace Recombination.Solver;

/// <summary>Computes the rates anew for every pair of temperatures, with no interpolation.</summary>
internal sealed class DirectRateReader(IRateSource source, Level[] levels, CancellationToken cancellation) : RateReader(levels)
{
    private readonly LevelRates[] rates = [.. Enumerable.Range(0, SlotCount).Select(_ => new LevelRates(levels.Length))];
    private readonly double[] temperatures = new double[SlotCount];
    private readonly double[] logRatios = new double[SlotCount];

    public override void Prepare(int slot, double radiationTemperature) => (temperatures[slot], logRatios[slot]) = (radiationTemperature, double.NaN);

    public override LevelRates Read(int slot, double logRatio)
    {
        if (logRatio != logRatios[slot])
        {
            RateSnapshot snapshot = source.Compute(temperatures[slot], [temperatures[slot] * Math.Exp(logRatio)], cancellation).Reduce(Levels);
            for (int i = 0; i < Levels.Length; i++)
            {
                rates[slot].Capture[i] = Math.Exp(snapshot.Capture(0, i));
                rates[slot].Ionization[i] = Math.Exp(snapshot.Ionization(i));
                for (int j = 0; j < Levels.Length; j++)
                {
                    rates[slot].Transfer[i * Levels.Length + j] = Math.Exp(snapshot.Transfer(i, j));
                }
            }

            logRatios[slot] = logRatio;
        }

        return rates[slot];
    }
}
