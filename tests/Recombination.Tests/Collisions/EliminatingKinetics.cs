using Recombination.Solver;

namespace Recombination.Tests;

/// <summary>Eliminates the atom anew, with the collisions of that very gas, whenever a rate is asked for.</summary>
internal sealed class EliminatingKinetics : IKinetics, IRateSource
{
    private readonly BlockElimination elimination;
    private readonly MultiLevelKinetics kinetics;
    private readonly Func<Epoch, Gas, ICollisions> collisionsIn;
    private ICollisions collisions;

    public EliminatingKinetics(AtomStructure atom, CollisionScales scales, Universe universe)
    {
        elimination = new BlockElimination(atom.WithCore(), FrontKernels.Create(null, 1));
        kinetics = new MultiLevelKinetics(new DirectRateReader(this, atom.Interface, default), new SobolevChannels(atom.Interface, universe.Scaling, null), universe.Scaling);
        collisionsIn = (epoch, gas) => new ScaledCollisions(CollisionSampler.CollidersIn(epoch, gas, universe.Cosmology), scales, atom.MaxShell);
    }

    public (double Lowest, double Highest) LogRatioRange => kinetics.LogRatioRange;

    public void Prepare(int slot, in Epoch epoch) => kinetics.Prepare(slot, epoch);

    public Exchange Evaluate(int slot, in Epoch epoch, in Gas gas)
    {
        // Preparing again makes the reader forget the rates of the last gas.
        kinetics.Prepare(slot, epoch);
        collisions = collisionsIn(epoch, gas);
        return kinetics.Evaluate(slot, epoch, gas);
    }

    public RateSnapshot Compute(double radiationTemperature, ReadOnlySpan<double> matterTemperatures, CancellationToken cancellation) =>
        elimination.Compute(radiationTemperature, matterTemperatures, collisions, cancellation);
}
