using Recombination.Samples;

namespace Recombination.Release.Tests;

public class CustomInjectionTests
{
    [Test]
    public void TheSourceIonizesTheGasOnceItIsOn()
    {
        RecombinationHistory history = CustomInjection.Run();

        history.ElectronFraction(7.01).Should().BeLessThan(1e-3);
        history.ElectronFraction(6).Should().BeGreaterThan(0.99);
    }
}
