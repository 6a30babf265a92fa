using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace Recombination.Cmb;

/// <summary>
/// Evolves one vector of neighboring modes by the classical Runge-Kutta method. Steps and changes of regime depend on the
/// grids alone, so two histories on the same grids take exactly the same ones.
/// </summary>
internal sealed class ModeIntegrator
{
    // Modes start with k tau and the ratio of matter to radiation below these.
    private const double InitialPhase = 0.02;
    private const double InitialMatterShare = 0.002;

    // The most that one step may take: in radians of a sound or light wave, and in e-folds of a decay.
    private const double PhasePerStep = 0.35;
    private const double LatePhasePerStep = 1;
    private const double DecayPerStep = 2;

    // Modes with k tau_0 below this make the reionization bump.
    private const double LongModePhase = 300;

    private readonly SmoothUniverse _universe;
    private readonly Grids _grids;
    private readonly Resolution _resolution;
    private readonly NeutrinoStream[] _streams;
    private readonly ModeEquations _equations;
    private readonly double _smallestK;
    private readonly double _largestK;
    private readonly int _start;
    private readonly Lanes[] _state;
    private readonly Lanes[] _rates;
    private readonly Lanes[] _trial;
    private readonly Lanes[] _sum;

    public ModeIntegrator(SmoothUniverse universe, Grids grids, NeutrinoStream[] streams, Lanes k)
    {
        (_universe, _grids, _resolution, _streams) = (universe, grids, grids.Resolution, streams);
        (_smallestK, _largestK) = (k[0], k[Lanes.Count - 1]);
        bool isLong = _smallestK * grids.Today < LongModePhase;
        _equations = new ModeEquations(k, streams, isLong ? _resolution.LongModePhotonMultipoles : _resolution.PhotonMultipoles);

        _start = Math.Max(0, Array.FindLastIndex(grids.Times.MostOpaque, IsEarlyEnough));
        _state = _equations.InitialState(universe.At(grids.Times.MostOpaque[_start].Time));
        _rates = new Lanes[_state.Length];
        _trial = new Lanes[_state.Length];
        _sum = new Lanes[_state.Length];
    }

    /// <summary>Returns the sources of each lane at the first so many source times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ModeSources[] Run(int sourceCount, CancellationToken cancellationToken)
    {
        TimeGrid times = _grids.Times;
        var sources = new ModeSources[Lanes.Count];
        for (int lane = 0; lane < sources.Length; lane++)
        {
            sources[lane] = new ModeSources(sourceCount);
        }

        Epoch now = _universe.At(times.MostOpaque[_start].Time);
        _equations.Evaluate(now, _state, _rates);
        for (int node = _start + 1; node < times.FirstSource + sourceCount; node++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            while (IsOver(_equations.Regime, times.LeastOpaque[node], now.Time))
            {
                _equations.Advance(now, _state);
                _equations.Evaluate(now, _state, _rates);
            }

            double span = times.MostOpaque[node].Time - now.Time;
            int steps = (int)Math.Ceiling(span * Math.Max(StepsPerMpc(times.MostOpaque[node - 1]), StepsPerMpc(times.MostOpaque[node])));
            for (int step = 0; step < steps; step++)
            {
                now = Step(now.Time, span / steps);
            }

            if (node >= times.FirstSource)
            {
                Record(now, sources, node - times.FirstSource);
            }
        }

        return sources;
    }

    private bool IsEarlyEnough(Epoch epoch) =>
        _largestK * epoch.Time < InitialPhase
        && epoch.Baryons + epoch.ColdDarkMatter < InitialMatterShare * epoch.Photons
        && _streams.All(stream => stream.Slowness(epoch.ScaleFactor) < 1 + InitialMatterShare);

    private bool IsOver(Regime regime, in Epoch next, double time)
    {
        double fastestChange = Math.Max(_largestK, 4 * next.Hubble);
        return regime switch
        {
            Regime.TightCoupling => fastestChange > _resolution.TightCouplingLimit * next.Opacity,
            Regime.TightSlip => Math.Max(fastestChange, 16 * next.Hubble) > _resolution.TightCouplingLimit * next.SlipRate,
            Regime.Full => time > _grids.FreeStreaming && _smallestK * time > _resolution.StreamingPhase,
            _ => false,
        };
    }

    private double StepsPerMpc(in Epoch epoch)
    {
        double decay = _equations.Regime switch
        {
            Regime.TightCoupling => 0,
            Regime.TightSlip => epoch.Opacity,
            Regime.Full => epoch.SlipRate,
            _ => epoch.Opacity / epoch.BaryonLoading,
        };

        // Closing a hierarchy damps its last multipole too.
        decay = Math.Max(decay + (_resolution.LongestHierarchy + 1) / epoch.Time, DarkEnergy.MaxRelaxationRate * epoch.Hubble);

        double waves = _largestK / PhasePerStep;
        if (_equations.Regime == Regime.Streaming)
        {
            double speed = Math.Sqrt(Math.Abs(epoch.SoundSpeedSquared));
            foreach (NeutrinoStream stream in _streams.AsSpan(..^1))
            {
                speed = Math.Max(speed, 1 / stream.Slowness(epoch.ScaleFactor));
            }

            waves = _largestK * speed / LatePhasePerStep;
        }

        return _resolution.Sampling * Math.Max(waves, decay / DecayPerStep);
    }

    // The rates at the start are those left by the step before.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Epoch Step(double time, double step)
    {
        Epoch middle = _universe.At(time + step / 2);
        Epoch end = _universe.At(time + step);
        int length = _equations.EvolvingLength;
        Span<Lanes> state = _state.AsSpan(0, length);
        Span<Lanes> rates = _rates.AsSpan(0, length);
        Span<Lanes> sum = _sum.AsSpan(0, length);

        Stage(state, step / 6, step / 2);
        _equations.Evaluate(middle, _trial, _rates);
        Stage(sum, step / 3, step / 2);
        _equations.Evaluate(middle, _trial, _rates);
        Stage(sum, step / 3, step);
        _equations.Evaluate(end, _trial, _rates);

        var weight = new Lanes(step / 6);
        for (int i = 0; i < state.Length; i++)
        {
            state[i] = sum[i] + weight * rates[i];
        }

        _equations.Evaluate(end, _state, _rates);
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Stage(ReadOnlySpan<Lanes> sumSoFar, double sumWeight, double trialWeight)
    {
        ReadOnlySpan<Lanes> state = _state.AsSpan(0, sumSoFar.Length);
        ReadOnlySpan<Lanes> rates = _rates.AsSpan(0, sumSoFar.Length);
        Span<Lanes> sum = _sum.AsSpan(0, sumSoFar.Length);
        Span<Lanes> trial = _trial.AsSpan(0, sumSoFar.Length);
        var toSum = new Lanes(sumWeight);
        var toTrial = new Lanes(trialWeight);
        for (int i = 0; i < sumSoFar.Length; i++)
        {
            Lanes rate = rates[i];
            sum[i] = sumSoFar[i] + toSum * rate;
            trial[i] = state[i] + toTrial * rate;
        }
    }

    private void Record(in Epoch epoch, ModeSources[] sources, int index)
    {
        (Lanes monopole, Lanes dipole, Lanes quadrupole) = _equations.Sources(epoch, Math.Exp(-_universe.OpticalDepth(epoch.Time)), _state);
        for (int lane = 0; lane < sources.Length; lane++)
        {
            sources[lane].Monopole[index] = monopole[lane];
            sources[lane].Dipole[index] = dipole[lane];
            sources[lane].Quadrupole[index] = quadrupole[lane];
        }
    }
}
