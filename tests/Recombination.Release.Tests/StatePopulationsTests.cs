using Recombination.Samples;

namespace Recombination.Release.Tests;

public class StatePopulationsTests
{
    // Grin and Hirata 2010, section V A: d states are some 60% below their share by z = 600.
    [Test]
    public void TheDStateIsFarBelowItsShare() => StatePopulations.Run().Share.Should().BeInRange(0.2, 0.5);
}
