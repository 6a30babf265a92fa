namespace Recombination;

/// <summary>
/// The three-level atom of Peebles 1968: case B recombination feeds the shell n = 2, which the radiation ionizes at the rate
/// that detailed balance gives at its own temperature.
/// </summary>
internal sealed class PeeblesRates() : RateReader([new Level(2, null)])
{
    private readonly LevelRates[] rates = [.. Enumerable.Range(0, SlotCount).Select(_ => new LevelRates(1))];
    private readonly double[] temperatures = new double[SlotCount];

    public override void Prepare(int slot, double radiationTemperature)
    {
        temperatures[slot] = radiationTemperature;
        rates[slot].Ionization[0] = CaseBFit.Coefficient(radiationTemperature) * Math.Exp(-Levels[0].LogSahaFactor(radiationTemperature));
    }

    public override LevelRates Read(int slot, double logRatio)
    {
        rates[slot].Capture[0] = CaseBFit.Coefficient(temperatures[slot] * Math.Exp(logRatio));
        return rates[slot];
    }
}
