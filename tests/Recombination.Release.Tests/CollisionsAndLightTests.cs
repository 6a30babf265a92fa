using Recombination.Background;
using Recombination.Samples;

namespace Recombination.Release.Tests;

public class CollisionsAndLightTests
{
    // With 300 shells they lower it by 9e-4.
    [Test]
    public void TheCollisionsOfASmallAtomLowerTheElectronFractionSlightly() =>
        (CollisionsAndLight.ElectronFraction() / RecombinationModel.Precision.Solve(Cosmology.Planck2018).ElectronFraction(700) - 1).Should().BeInRange(-3e-4, -3e-5);

    [Test]
    public void HBetaIsStoreyAndHummers() => CollisionsAndLight.HBeta().Should().BeRelativelyCloseTo(1.235e-25, 0.01);

    // The peak of the HI template of Abitbol and others.
    [Test]
    public void LymanAlphaPeaksAsPublished() => CollisionsAndLight.LymanAlphaPeak().Should().BeRelativelyCloseTo(0.710, 0.03);
}
