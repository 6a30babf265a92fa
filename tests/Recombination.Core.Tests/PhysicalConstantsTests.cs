namespace Recombination.Core.Tests;

public class PhysicalConstantsTests
{
    [Test]
    public void DerivedConstantsMatchCodata2022()
    {
        PhysicalConstants.ThomsonCrossSection.Should().BeRelativelyCloseTo(6.6524587051e-25, 1e-10);
        (PhysicalConstants.RadiationConstant * PhysicalConstants.SpeedOfLight / 4).Should().BeRelativelyCloseTo(5.670374419e-5, 1e-10);
    }
}
