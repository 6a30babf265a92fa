using Recombination.Background;
using Recombination.Samples;

namespace Recombination.Release.Tests;

public class ChosenEffectsTests
{
    [Test]
    public void WithoutRamanScatteringThereAreOnePercentFewerElectrons() =>
        (ChosenEffects.Run() / RecombinationModel.Precision.Solve(Cosmology.Planck2018).ElectronFraction(900)).Should().BeApproximately(0.99, 0.002);
}
