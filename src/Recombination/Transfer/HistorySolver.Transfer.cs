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
        IRadiation radiation = Model.Kind == ModelKind.Precision
            ? new GridTransfer(Plasma.Universe, rates, thermal, Model.ActiveTransferEffects, Model.TransferGridRefinement)
            : new LymanFeedback(Plasma.Universe, atom.Interface, thermal, Universe.TimeOf(Options.MinimumRedshift), Options.Tolerance);

        (GasHistory history, NonThermalFlows flows) = TransferPasses.Converge(
            this, radiation, flows => new MultiLevelKinetics(rates, flows?.AddedTo(thermal) ?? thermal, Scaling));
        return History(atom, work => new MultiLevelKinetics(OpenRates(atom, work), flows.AddedTo(Thermal()), Scaling), history);
    }
}
