using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Recombination.Solver;

/// <summary>A band's series for given logarithms of the electrons' and the screening electrons' density over the protons'.</summary>
internal sealed record BandSeries(CollisionBand Band, double LogElectrons, double LogScreening, CollisionSeries Whole)
{
    // While hydrogen recombines, |ln(T_m / T_r)| is usually under this. A tangent then errs by about 1e-8, with a fraction of the terms.
    private const double TangentReach = 1e-3;

    // The place of T_m = T_r, in a band that holds it.
    private readonly double coupledPlace = Band.PlacesOf(default).Ratio;

    private CollisionSeries Tangent => field ??= Whole.Tangent(coupledPlace);

    /// <summary>Writes the band's <see cref="CollisionEffects"/>. Conditions outside it take those at its edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(in LogConditions at, Span<Vector128<double>> effects)
    {
        Places places = Band.NearestPlaces(at);
        if (Math.Abs(at.Ratio) < TangentReach)
        {
            Tangent.Evaluate(places with { Ratio = places.Ratio - coupledPlace }, effects);
        }
        else
        {
            Whole.Evaluate(places, effects);
        }

        if (Band.HoldsLogarithms)
        {
            effects[0] = Vector128.Exp(effects[0]);
        }
    }
}
