namespace Recombination;

/// <summary>Solves the atom at a set of times along a history, and tallies every photon that it gains or loses.</summary>
internal sealed class SpectrumSolver(GasHistory history, PopulationSolver populations, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    // The two-photon continuum is sampled evenly in ln(y / (1 - y)), where y is one photon's share of the energy.
    private const double ShareStep = 0.04;
    private const int ShareSteps = 400;

    // The factors of one back-substitution, at their largest.
    private const long FactorBytes = 400_000_000;

    private readonly Universe universe = history.Plasma.Universe;
    private readonly AtomStructure atom = populations.Atom;

    public RecombinationSpectrum Solve()
    {
        var times = new EmissionTimes(history, populations.Work.Tolerance);
        EmittingGas[] gas = ParallelWork.Run<EmittingGas>(
            times.Times.Length,
            FactorBytes + BlockElimination.WorkspaceBytes(atom.MaxShell),
            threads => (index, token) => EmittingGas.At(times.Times[index], history, populations with { Work = populations.Work with { Threads = threads } }, token),
            "Populations",
            populations.Work with { Progress = progress, Cancellation = cancellation });

        var tally = new PhotonTally(times);
        AddLymanLines(gas, tally);
        AddTwoPhotonContinuum(gas, tally);
        var excited = new ExcitedEmission(atom, gas, universe.Scaling, tally);
        for (int shell = 2; shell <= atom.MaxShell; shell++)
        {
            cancellation.ThrowIfCancellationRequested();
            excited.AddShell(shell, cancellation);
            progress?.Report(new WorkProgress("Emission", (double)shell / atom.MaxShell));
        }

        double kineticEnergy = times.Interpolate([.. excited.KineticEnergy.Select(rate => new[] { rate })]).Integrals()[0];
        var spectrum = new RecombinationSpectrum(universe, atom.MaxShell, tally.Finish(), kineticEnergy);
        return double.IsFinite(spectrum.Photons.Total) ? spectrum : throw new ComputationException("The excited states have no steady state: one has no way out.");
    }

    private static void AddTwoPhotonContinuum(EmittingGas[] gas, PhotonTally tally)
    {
        double[] decays = Array.ConvertAll(gas, each => each.TwoPhotonDecays / each.Epoch.HubbleRate);
        for (int step = -ShareSteps; step <= ShareSteps; step++)
        {
            double share = 1 / (1 + Math.Exp(-step * ShareStep));
            double photons = HydrogenicAtom.Hydrogen.TwoPhotonSpectrum(share) / HydrogenicAtom.Hydrogen.TwoPhotonRate * share * (1 - share) * ShareStep;
            tally.Add(PhotonSource.TwoPhoton, share * HydrogenicAtom.EnergyGap(2, 1), decays, photons);
        }
    }

    // With feedback, what a line absorbs from the one above counts against it, and so cancels that line's photons today.
    private void AddLymanLines(EmittingGas[] gas, PhotonTally tally)
    {
        foreach ((int index, Level level) in atom.Interface.Index().Where(each => each.Item.ShareOf(1) > 0))
        {
            double[] photons = Array.ConvertAll(gas, each => (each.Decays[index] - (index == 0 ? each.TwoPhotonDecays : 0)) / each.Epoch.HubbleRate);
            tally.Add(PhotonSource.LymanLines, HydrogenicAtom.EnergyGap(level.Shell, 1), photons);
        }
    }
}
