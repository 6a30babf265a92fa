using Recombination.Atomic;
using Recombination.RadiativeTransfer;
using Recombination.Solver;
using static Recombination.Cli.PaperReport;
using static Recombination.Core.PhysicalConstants;

namespace Recombination.Cli;

/// <summary>Sections II to IV: the figures by which the paper justifies its approximations. The low shells set most, so a small atom serves.</summary>
internal static class ApproximationsSection
{
    private const int Shells = PaperRuns.SmallAtomsShells;

    private static readonly double[] Early = [1600, 1500, 1400, 1300];
    private static readonly HydrogenicAtom Hydrogen = HydrogenicAtom.Hydrogen;
    private static readonly AtomicState Ground = new(1, 0), S2 = new(2, 0), P2 = new(2, 1), D3 = new(3, 2);

    public static void Add(PaperRuns runs, PaperReport report)
    {
        RecombinationHistory history = runs.History(RecombinationModel.RecSparse(Shells));
        LevelPopulations[] epochs = [.. PaperRuns.Redshifts.Select(z => history.Populations(z, runs.Run.Cancellation))];
        double Depth(LevelPopulations x, AtomicState upper, AtomicState lower, double einsteinA)
        {
            double density = runs.Cosmology.HydrogenDensity(x.Redshift), weights = (2 * upper.L + 1.0) / (2 * lower.L + 1);
            return Sobolev.OpticalDepth(
                einsteinA, Hydrogen.LineFrequency(upper.N, lower.N), weights, density * x[lower.N, lower.L], density * x[upper.N, upper.L], runs.Cosmology.HubbleRate(x.Redshift));
        }

        void EscapeClaim(string line, IEnumerable<LevelPopulations> cases, AtomicState upper, AtomicState lower)
        {
            double depth = cases.Max(x => Depth(x, upper, lower, Hydrogen.EinsteinA(upper, lower))), escape = Sobolev.EscapeProbability(depth);
            report.AddClaim("II B", $"Least escape probability of {line}", "0.99972 or more", $"{escape:F5}", escape > 0.99972 || Near(1 - escape, 1 - 0.99972));
        }

        // Between excited states, the deepest line is 3d to 2p in a small atom, and that of the highest circular states in a large one.
        int top = runs.MaxShell;
        EscapeClaim("3d to 2p", epochs, D3, P2);
        EscapeClaim($"the circular line n = {top} to {top - 1}", Early.Select(runs.Populations), new AtomicState(top, top - 1), new AtomicState(top - 1, top - 2));

        double stimulated = epochs.Max(x => x[2, 1] / (3 * x[1, 0]));
        report.AddClaim("II B", "Largest correction to the depth of Lyman alpha from 2p", "2e-12", $"{stimulated:0.0e0}", Near(stimulated, 2e-12));

        double lymanDepth = epochs.Max(x => x.OpticalDepth(2, 1));
        report.AddClaim("II C", "Largest depth of Lyman alpha", "about 6e8", $"{lymanDepth:0.0e0}", Near(lymanDepth, 6e8));

        var table = new EffectiveRateTable(Shells, [S2, P2], new EffectiveRateOptions { Threads = runs.Options.Threads });
        double slowest = epochs.Max(x => RelaxationTime(x, table.At(runs.Cosmology.RadiationTemperature(x.Redshift), history.MatterTemperature(x.Redshift))));
        report.AddClaim("II C", "Longest relaxation time of the excited states", "0.8 s", $"{slowest:F2} s", Near(slowest, 0.8));

        double fullest = epochs.Max(x => Enumerable.Range(2, Shells - 1).Max(n => Enumerable.Range(0, n).Max(l => x[n, l])));
        report.AddClaim("II C", "Largest x_nl of an excited state", "under 1e-13", $"{fullest:0.0e0}", fullest < 1e-13);

        double screened = PaperRuns.Redshifts.Min(z => DebyeShell(history, z));
        report.AddClaim("III", "Lowest n whose orbit reaches the Debye length", "of order 1e5", $"{screened:0.0e0}", SameOrder(screened, 1e5));

        double twoPhoton = runs.History(history.Model, 0).Spectrum(runs.Run.Progress, runs.Run.Cancellation).Photons.TwoPhoton / 2;
        report.AddClaim("IV", "Share of atoms that form by the two-photon decay of 2s", "half", Percent(twoPhoton), Near(twoPhoton, 0.5));

        double quadrupole = epochs.Max(x => Depth(x, D3, Ground, Hydrogen.QuadrupoleRateToGround(3)));
        report.AddClaim("IV", "Largest depth of the quadrupole line 3d to 1s", "above 1", $"{quadrupole:F0}", quadrupole > 1);
    }

    /// <summary>In s, the reciprocal of the rate matrix's least eigenvalue. Its slow modes are those of 2s and 2p, so the other states are eliminated.</summary>
    private static double RelaxationTime(LevelPopulations x, EffectiveRates rates)
    {
        (double toP, double toS) = (rates.TransferRate(S2, P2), rates.TransferRate(P2, S2));
        double fromS = toP + rates.PhotoionizationRate(S2) + Hydrogen.TwoPhotonRate;
        double fromP = toS + rates.PhotoionizationRate(P2) + Hydrogen.EinsteinA(P2, Ground) * Sobolev.EscapeProbability(x.OpticalDepth(2, 1));
        double half = (fromS + fromP) / 2, determinant = fromS * fromP - toP * toS;
        return (half + Math.Sqrt(half * half - determinant)) / determinant;
    }

    /// <summary>The n for which a_0 n^2 is the Debye length.</summary>
    private static double DebyeShell(RecombinationHistory history, double z)
    {
        double chargeSquared = FineStructure * ReducedPlanck * SpeedOfLight, electrons = history.ElectronFraction(z) * history.Cosmology.HydrogenDensity(z);
        return Math.Sqrt(Math.Sqrt(Boltzmann * history.MatterTemperature(z) / (4 * Math.PI * electrons * chargeSquared)) / Hydrogen.BohrRadius);
    }
}
