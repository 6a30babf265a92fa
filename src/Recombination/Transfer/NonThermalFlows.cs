using MathNet.Numerics.Interpolation;

namespace Recombination;

/// <summary>
/// What the non-thermal radiation adds to the flow from 1s to each interface level, per hydrogen nucleus and in 1/s, as
/// smooth functions of ln a. It is negative where decays are helped, and zero outside the tabulated times. Immutable.
/// </summary>
internal sealed class NonThermalFlows
{
    private readonly CubicSpline[] splines;
    private readonly double start;
    private readonly double end;

    public NonThermalFlows(double[] times, double[][] flowsOfEachLevel)
    {
        splines = Array.ConvertAll(flowsOfEachLevel, flows => CubicSpline.InterpolateNaturalSorted(times, flows));
        (start, end) = (times[0], times[^1]);
    }

    public int Levels => splines.Length;

    public double At(int level, double time) => time >= start && time <= end ? splines[level].Interpolate(time) : 0;

    /// <summary>The given channels with these flows added, for one thread.</summary>
    public IGroundChannels AddedTo(IGroundChannels thermal) => new Channels(thermal, this);

    private sealed class Channels(IGroundChannels thermal, NonThermalFlows flows) : IGroundChannels
    {
        private readonly double[] prepared = new double[RadauIntegrator.SlotCount * flows.Levels];

        public void Prepare(int slot, in Epoch epoch)
        {
            thermal.Prepare(slot, epoch);
            for (int i = 0; i < flows.Levels; i++)
            {
                prepared[slot * flows.Levels + i] = flows.At(i, epoch.Time);
            }
        }

        public void Evaluate(int slot, in Epoch epoch, in Gas gas, Span<double> down, Span<double> up)
        {
            thermal.Evaluate(slot, epoch, gas, down, up);

            // A thick line absorbs every photon that reaches it, so the flow, unlike the rate, hardly depends on x_1s.
            double perAtom = 1 / gas.NeutralHydrogen;
            for (int i = 0; i < flows.Levels; i++)
            {
                up[i] += prepared[slot * flows.Levels + i] * perAtom;
            }
        }
    }
}
