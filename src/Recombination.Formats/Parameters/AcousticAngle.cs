using MathNet.Numerics;

namespace Recombination.Formats;

/// <summary>Finds h from the angle that the sound horizon subtends, in each of its three definitions.</summary>
internal static class AcousticAngle
{
    private const double FirstGuess = 0.68;
    private const int MaxSteps = 30;

    /// <summary>CLASS's theta_s, at the peak of the visibility.</summary>
    public static double SolveAtVisibilityPeak(CosmologyDraft draft, Entry entry, Func<double, Cosmology> cosmologyOf) =>
        SolveAtEpoch(draft, entry, 100, cosmologyOf, history => history.DerivedParameters().VisibilityPeakRedshift);

    /// <summary>CAMB's thetastar, where the optical depth without reionization is 1.</summary>
    public static double SolveAtLastScattering(CosmologyDraft draft, Entry entry, Func<double, Cosmology> cosmologyOf) =>
        SolveAtEpoch(draft, entry, 1, cosmologyOf, history => history.DerivedParameters().LastScatteringRedshift);

    public static double SolveCosmoMC(Entry entry, Func<double, Cosmology> cosmologyOf) => Solve(entry, 1, h => CosmoMC(cosmologyOf(h)), FirstGuess);

    /// <summary>CosmoMC's theta_MC: Hu and Sugiyama's (1996) fit to z_star, and a baryon loading of 30000 omega_b a.</summary>
    public static double CosmoMC(Cosmology cosmology)
    {
        var expansion = new Expansion(cosmology);
        double baryons = cosmology.OmegaBaryonH2;
        double matter = baryons + cosmology.OmegaCdmH2 + expansion.MassiveNeutrinos(1);
        double g1 = 0.0783 * Math.Pow(baryons, -0.238) / (1 + (39.5 * Math.Pow(baryons, 0.763)));
        double g2 = 0.560 / (1 + (21.1 * Math.Pow(baryons, 1.81)));
        double z = 1048 * (1 + (0.00124 * Math.Pow(baryons, -0.738))) * (1 + (g1 * Math.Pow(matter, g2)));
        double horizon = Integrate.GaussLegendre(a => Distances.HubbleRadius(expansion, (1 / a) - 1) / (a * Math.Sqrt(3 * (1 + (3e4 * baryons * a)))), 0, 1 / (1 + z), 64);
        return horizon / cosmology.ComovingAngularDistanceMpc(z);
    }

    // The epoch hardly depends on h, so a history is needed only between searches.
    private static double SolveAtEpoch(CosmologyDraft draft, Entry entry, double scale, Func<double, Cosmology> cosmologyOf, Func<RecombinationHistory, double> epochOf)
    {
        double h = FirstGuess;
        for (int step = 0; step < MaxSteps; step++)
        {
            double z = epochOf(RecombinationModel.Recfast.Solve(cosmologyOf(h), cancellationToken: draft.Cancellation));
            double previous = h;
            h = Solve(entry, scale, trial => cosmologyOf(trial) is var cosmology ? cosmology.SoundHorizonMpc(z) / cosmology.ComovingAngularDistanceMpc(z) : 0, h);
            if (Math.Abs(h - previous) < 1e-5)
            {
                return h;
            }
        }

        throw entry.Error("does not fix h. Give h itself.");
    }

    // Secant steps in ln h, which stay near the guess: far from it the file's other keys may make no sense.
    private static double Solve(Entry entry, double scale, Func<double, double> angleOf, double guess)
    {
        double target = entry.Number / scale;
        if (target is not (> 0.001 and < 0.1))
        {
            throw entry.Error(FormattableString.Invariant($"is outside the allowed range: {0.001 * scale} to {0.1 * scale}. It is about {0.0104 * scale:G3}."));
        }

        double h = guess;
        double miss = Math.Log(angleOf(h) / target);
        double slope = 0.2;
        for (int step = 0; step < MaxSteps && Math.Abs(miss) > 1e-10; step++)
        {
            double next = Math.Clamp(h * Math.Exp(Math.Clamp(-miss / slope, -0.2, 0.2)), 0.2, 1.5);
            if (next == h || double.IsNaN(next))
            {
                break;
            }

            double nextMiss = Math.Log(angleOf(next) / target);
            (slope, h, miss) = ((nextMiss - miss) / Math.Log(next / h), next, nextMiss);
        }

        return Math.Abs(miss) <= 1e-10
            ? h
            : throw entry.Error($"is reached by no h from 0.2 to 1.5; h = {NumberText.Show(h)} gives {NumberText.Show(scale * angleOf(h))}.");
    }
}
