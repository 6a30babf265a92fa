namespace Recombination.Atomic.Tests;

/// <summary>A sample of published figures, checked on every run. <c>PublishedTableTests</c> checks the whole tables.</summary>
public class PublishedFigureTests
{
    private static readonly HydrogenicAtom Hydrogen = HydrogenicAtom.Hydrogen;
    private static readonly HydrogenicAtom FixedNucleus = new(1, double.PositiveInfinity);

    // Chluba & Thomas 2011: the table shipped with CosmoRec.
    [TestCase(2, 1, 1, 0, 6.2649029880e8)]
    [TestCase(3, 0, 2, 1, 6.3135787783e6)]
    [TestCase(3, 1, 1, 0, 1.6725272015e8)]
    [TestCase(3, 2, 2, 1, 6.4651046690e7)]
    [TestCase(4, 0, 2, 1, 2.5781493778e6)]
    [TestCase(4, 0, 3, 1, 1.8354245561e6)]
    [TestCase(4, 1, 1, 0, 6.8186650805e7)]
    public void EinsteinAMatchesCosmoRec(int n, int l, int lowerN, int lowerL, double expected) =>
        Hydrogen.EinsteinA(new AtomicState(n, l), new AtomicState(lowerN, lowerL)).Should().BeRelativelyCloseTo(expected, 1.2e-8);

    // Jitrik & Bunge 2004, J. Phys. Chem. Ref. Data 33, 1059; relativistic.
    [TestCase(3, 593.75)]
    [TestCase(4, 326.79)]
    [TestCase(5, 184.51)]
    [TestCase(7, 72.545)]
    public void QuadrupoleRateMatchesJitrikAndBunge(int n, double expected) =>
        Hydrogen.QuadrupoleRateToGround(n).Should().BeRelativelyCloseTo(expected, 6e-5);

    // Cloudy (Ferland and collaborators), h_phot_cs.dat.
    [TestCase(1, 0, 6.30384e-18)]
    [TestCase(2, 0, 1.47826e-17)]
    [TestCase(2, 1, 1.35514e-17)]
    public void ThresholdCrossSectionMatchesCloudy(int n, int l, double expected) =>
        FixedNucleus.PhotoionizationCrossSection(new(n, l), FixedNucleus.ThresholdFrequency(n)).Should().BeRelativelyCloseTo(expected, 2.5e-4);

    // Cloudy, h_iso_recomb.dat. It has the electron's mass in the cross section and the Maxwellian, but hydrogen's energies.
    [TestCase(2, 0, 1.0, -12.118012)]
    [TestCase(2, 0, 2.0, -12.618095)]
    [TestCase(2, 0, 2.5, -12.868300)]
    [TestCase(2, 1, 4.0, -13.271725)]
    [TestCase(10, 5, 4.0, -15.184555)]
    [TestCase(40, 0, 5.0, -18.047591)]
    [TestCase(40, 39, 3.0, -25.592793)]
    public void RecombinationMatchesCloudy(int n, int l, double logTemperature, double logExpected)
    {
        double massFactor = Math.Pow(Hydrogen.ReducedMass / FixedNucleus.ReducedMass, 3.5);
        (Hydrogen.RecombinationCoefficient(new(n, l), Math.Pow(10, logTemperature)) * massFactor)
            .Should().BeRelativelyCloseTo(Math.Pow(10, logExpected), 2e-5);
    }
}
