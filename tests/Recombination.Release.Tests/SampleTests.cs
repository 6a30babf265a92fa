using Recombination.Background;
using Recombination.Samples;

namespace Recombination.Release.Tests;

public class SampleTests
{
    private static readonly RecombinationHistory Standard = RecombinationModel.Precision.Solve(Cosmology.Planck2018);

    [Test]
    public void TheFirstHistoryIsWithinAFewPercentOfTheWholePhysics()
    {
        (double electrons, double temperature) = FirstHistory.Run();

        electrons.Should().BeRelativelyCloseTo(Standard.ElectronFraction(1100), 0.03);
        temperature.Should().BeRelativelyCloseTo(2.7255 * 1101, 1e-4);
    }

    // Planck 2018 results VI, table 2: 1089.92 +- 0.25.
    [Test]
    public void LastScatteringIsPlancks() => FirstHistory.LastScattering().Should().BeApproximately(1089.92, 0.25);

    [Test]
    public void TheModelComposedByHandIsTheLibrarys([Values(1400, 1100, 900)] double z) =>
        ComposedByHand.ElectronFraction(z).Should().BeRelativelyCloseTo(
            RecombinationModel.RecSparse(RecombinationModel.InfiniteShells).WithLymanLines(2).Solve(Cosmology.Planck2018).ElectronFraction(z), 2e-4);

    // What is left at freeze-out is in proportion to the expansion rate then.
    [Test]
    public void FasterExpansionLeavesMoreElectrons() => (CustomExpansion.Run() / Standard.ElectronFraction(200)).Should().BeInRange(1.02, 1.05);

    [Test]
    public void TheSweepPassesOverItsBadItem() => ParallelSweep.Run().Should().HaveCount(3).And.BeInDescendingOrder();
}
