namespace Recombination.Solver;

/// <summary>What the table holds for a plasma. Each effect is a pair of numbers, for 2s and for 2p.</summary>
internal static class CollisionEffects
{
    /// <summary>The factors on capture.</summary>
    public const int Capture = 0;

    /// <summary>Those on ionization are the same, times 1 + tilt ln(T_m / T_r). So no interpolation can move the equilibrium.</summary>
    public const int Tilt = 2;

    /// <summary>The relative changes in the transfer to the other level.</summary>
    public const int Transfer = 4;

    public const int OnCapture = Tilt;
    public const int Count = 6;

    /// <summary>The first effects of each plasma in turn. They leave out the <see cref="DirectCollisions"/>.</summary>
    public static double[] Measure(RateRoute route, Colliders[] plasmas, int outputs, RateWork work)
    {
        static Colliders Balanced(Colliders plasma) => plasma with { MatterTemperature = plasma.RadiationTemperature };

        // The condensed atom obeys detailed balance only as closely as it is accurate. A tilt is the excess over that error.
        bool hasTilts = outputs > Tilt;
        Dictionary<Colliders, double[]> changes = Changes(route, [.. plasmas.Union(hasTilts ? plasmas.Select(Balanced) : [])], work);
        double Effect(Colliders plasma, int output) => output is Tilt or Tilt + 1
            ? (changes[plasma][output] - changes[Balanced(plasma)][output]) / LogConditions.Of(plasma).Ratio
            : changes[plasma][output];

        return [.. from plasma in plasmas from output in Enumerable.Range(0, outputs) select Effect(plasma, output)];
    }

    private static Dictionary<Colliders, double[]> Changes(RateRoute route, Colliders[] plasmas, RateWork work)
    {
        RateRequest[] requests =
        [
            .. plasmas.GroupBy(plasma => plasma.RadiationTemperature, plasma => plasma.MatterTemperature)
                .Select(group => new RateRequest(group.Key, [.. group.Distinct()])),
        ];
        RateSnapshot[] radiative = [.. RateBatch.Compute(route, requests, work).Select(rates => rates.Reduce(route.Atom.Interface))];
        var solver = new CollisionSolver(route, new CollisionScales());
        RateSnapshot[] collisional = solver.Run(plasmas, solver.Eliminate, "Tabulating collisions", work);
        Dictionary<Colliders, double[]> changes = [];
        foreach ((Colliders plasma, RateSnapshot rates) in plasmas.Zip(collisional))
        {
            int request = Array.FindIndex(requests, each => each.RadiationTemperature == plasma.RadiationTemperature);
            int matter = Array.IndexOf(requests[request].MatterTemperatures, plasma.MatterTemperature);
            changes[plasma] = Compare(plasma, radiative[request], matter, rates);
        }

        return changes;
    }

    // In place of each tilt it gives the excess of the factor on ionization over that on capture.
    private static double[] Compare(Colliders plasma, RateSnapshot radiative, int matter, RateSnapshot collisional)
    {
        double logMatter = Math.Log(plasma.MatterTemperature);
        double mixing = plasma.Protons * DirectCollisions.Mixing(logMatter);
        double impacts = plasma.Electrons * DirectCollisions.Ionization(logMatter);
        double[] changes = new double[Count];
        for (int level = 0; level < 2; level++)
        {
            double factor = Math.Exp(collisional.Capture(0, level) - radiative.Capture(matter, level));
            double ionization = (Math.Exp(collisional.Ionization(level)) - impacts) / Math.Exp(radiative.Ionization(level));
            double transfer = Math.Exp(collisional.Transfer(level, 1 - level)) - mixing / (2 * level + 1);
            changes[Capture + level] = factor;
            changes[Tilt + level] = ionization / factor - 1;
            changes[Transfer + level] = transfer / Math.Exp(radiative.Transfer(level, 1 - level)) - 1;
        }

        return changes;
    }
}
