namespace Recombination.Cmb;

/// <summary>Rough scales of a history, in comoving Mpc. They place the grids and never enter a result.</summary>
/// <param name="Decoupling">The conformal time at which the photons start to decouple.</param>
/// <param name="FreeStreaming">The conformal time from which they hardly scatter, reionization apart.</param>
/// <param name="SoundHorizon">The sound horizon at decoupling.</param>
/// <param name="DampingWavenumber">The k at which diffusion has reduced the waves by a factor e at decoupling.</param>
internal readonly record struct Landmarks(double Decoupling, double FreeStreaming, double SoundHorizon, double DampingWavenumber)
{
    private const double LogStep = 0.01;

    // In scatterings per e-fold of conformal time.
    private const double DecouplingRate = 10;
    private const double FreeStreamingRate = 0.01;

    public static Landmarks Of(SmoothUniverse universe)
    {
        double time = universe.FirstTime;
        double soundHorizon = 0;
        double diffusion = 0;
        for (; time < universe.Today / 2 && universe.At(time) is var epoch && epoch.Opacity * time > DecouplingRate; time *= 1 + LogStep)
        {
            double loading = epoch.BaryonLoading;
            soundHorizon += LogStep * time / Math.Sqrt(3 * (1 + loading));
            diffusion += LogStep * time * (loading * loading / (1 + loading) + 16.0 / 15) / (6 * (1 + loading) * epoch.Opacity);
        }

        double decoupling = time;
        while (time < universe.Today && universe.At(time).Opacity * time > FreeStreamingRate)
        {
            time *= 1 + LogStep;
        }

        return new Landmarks(decoupling, time, soundHorizon, 1 / Math.Sqrt(diffusion));
    }
}
