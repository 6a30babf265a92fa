namespace Recombination;

internal sealed partial class HistorySolver
{
    /// <summary>The history of a multi-level atom whose own photons act back on it.</summary>
    private RecombinationHistory SolveWithRadiation()
    {
        AtomStructure atom = Model.Structure();
        RateReader rates = OpenRates(atom, Work);
        SobolevChannels Thermal() => new(atom.Interface, Scaling, Model.EscapeProbability);
        SobolevChannels thermal = Thermal();
        double until = Universe.TimeOf(Options.MinimumRedshift);
        IRadiation Radiation(int substeps) => Model.Kind == ModelKind.Precision
            ? new GridTransfer(Plasma.Universe, rates, thermal, Model.ActiveTransferEffects, Model.TransferGridRefinement, substeps)
            : new LymanFeedback(Plasma.Universe, atom.Interface, thermal, until, Options.Tolerance, substeps);

        var passes = new TransferPasses(Plasma, flows => new MultiLevelKinetics(rates, flows?.AddedTo(thermal) ?? thermal, Scaling), Work.Cancellation);
        IRadiation radiation = Plasma.HasCallersFunction ? passes.Resolving(Radiation) : Radiation(1);
        (GasHistory history, NonThermalFlows flows) = passes.Converge(radiation, Options.Tolerance, until, Work.Progress);
        return History(atom, work => new MultiLevelKinetics(OpenRates(atom, work), flows.AddedTo(Thermal()), Scaling), history);
    }
}
