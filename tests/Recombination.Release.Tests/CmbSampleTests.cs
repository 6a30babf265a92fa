using Recombination.Samples;

namespace Recombination.Release.Tests;

public class CmbSampleTests
{
    // The peak is from CLASS 3.3.4. RECFAST's fudges were fitted to keep it within Planck's errors.
    [Test]
    public void TheFirstPeakIsThatOfClassAndRecfastIsGoodEnoughForPlanck()
    {
        (double peak, double significance) = CmbDifference.Run();

        peak.Should().BeRelativelyCloseTo(5742.9, 1e-3);
        significance.Should().BeInRange(0.1, 1);
    }
}
