namespace Recombination;

/// <summary>A treatment of the non-thermal photons that a history gives off. An instance serves one solve.</summary>
internal interface IRadiation
{
    /// <summary>What it is called in progress reports and errors.</summary>
    string Name { get; }

    /// <summary>The times ln a at which it reads a history, in rising order.</summary>
    double[] Times { get; }

    /// <summary>The flows that follow from a history, which was itself computed with the given kinetics and earlier flows.</summary>
    NonThermalFlows Radiate(GasHistory history, MultiLevelKinetics kinetics, NonThermalFlows? earlier, CancellationToken cancellation);
}
