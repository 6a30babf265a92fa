namespace Recombination.Formats.Tests;

public class HyRecReaderTests
{
    private const string Start = "0.5|2.7|0.08|0.48|0.01|";
    private const string Neutrinos = "2.|0.06 0.1 0.|0.25|";
    private const string Legend = "||=====|0.70 = h|2.7255 = T0";

    [TestCase(Start + "-1, 0|" + Neutrinos + "3.5|1.01 0.99|1e-28 0 0 0 0 0 0|1 0.|1. 0." + Legend)]
    [TestCase(Start + "-1 0|" + Neutrinos + "1.5|1.01 0.99|1e-28 0 0 0 0 0 0|1. 0." + Legend)]
    [TestCase("My run|" + Start + Neutrinos + "1.5|1.01 0.99|1d-28 0 0 0 0 0 0|1. 0.|made in 2020")]
    public void EachLayoutGivesTheSameCosmology(string text) => Files.Read(text).Cosmology.Should().BeEquivalentTo(
        new Cosmology
        {
            LittleH = 0.5,
            CmbTemperature = 2.7,
            OmegaBaryonH2 = 0.02,
            OmegaCdmH2 = 0.1,
            OmegaCurvature = 0.01,
            NeutrinoMassesEv = [0.06, 0.1],
            MassiveNeutrinoTemperatureRatio = 0.713765855503608,
            HeliumMassFraction = 0.25,
            EffectiveNeutrinoNumber = 3.5,
            FineStructureRatio = 1.01,
            ElectronMassRatio = 0.99,
            AnnihilationCm3PerSecondPerGeV = 1e-28,
        });

    [TestCase("1e-28 0 0 0 0 0 0|0 0.|1. 0.", "on the spot")]
    [TestCase("0 1e-25 0 0 0 0 0|1 0.|1. 0.", "halos")]
    [TestCase("1e-28 0 1000 2500 30 -1 0|1 0.|1. 0.", "varies")]
    [TestCase("0 0 0 0 0 0 0|1 0.|100 0.1", "black holes")]
    public void PhysicsThatWeLackIsRefusedByName(string end, string physics) =>
        Files.ShouldRefuse<NotSupportedException>(Start + "-1 0|" + Neutrinos + "3.046|1 1|" + end, CosmologyUse.Recombination, physics);

    [TestCase("-1 0|" + Neutrinos + "3.5|1 1|0 0 0 0 0 0 0|1 0.|l. 0.", "line 14", "value 25")]
    [TestCase("-1 0|" + Neutrinos + "3.046|1 1|0 0 0 0 0 0 0|1 0.", "line 10", "looks like a total")]
    [TestCase("-1,0|" + Neutrinos + "3.5|1 1|0 0 0 0 0 0 0|1 0.|1. 0.", "line 6", "one number or two")]
    [TestCase("-1 0", "after 7", "26")]
    public void ADamagedFileDoesNotPassForAnOlderLayout(string end, params string[] fragments) =>
        Files.ShouldRefuse<InputFileException>(Start + end, CosmologyUse.Recombination, fragments);
}
