using System.Globalization;
using Recombination.Background;

namespace Recombination.Tests;

public class RangeTests
{
    private static readonly Dictionary<string, RecombinationModel> Models = new()
    {
        ["peebles"] = RecombinationModel.Peebles.WithHelium(),
        ["recfast"] = RecombinationModel.Recfast,
        ["l-equilibrium"] = RecombinationModel.LEquilibrium(8),
        ["recsparse"] = RecombinationModel.RecSparse(8).WithHelium(),
    };

    private static IEnumerable<string> Names => Models.Keys;

    /// <summary>RECOMBINATION_SAMPLE_SIZE sets the number of cosmologies for each model.</summary>
    [Test]
    public void SolvesASampleOfTheWholeRange([ValueSource(nameof(Names))] string name)
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("RECOMBINATION_SAMPLE_SIZE") ?? "30", CultureInfo.InvariantCulture);
        double[] tolerances = [1e-8, 1e-5, 1e-3, 1e-8, 1e-11];
        for (int seed = 0; seed < count; seed++)
        {
            RecombinationHistory history = Models[name].Solve(RangeSample.Draw(seed), new SolveOptions { Tolerance = tolerances[seed % tolerances.Length] });

            RangeSample.FirstViolation(history).Should().BeNull("seed {0} is in the range", seed);
        }
    }

    [Test]
    public void HoldsItsToleranceAcrossTheRange([Values("recfast", "recsparse")] string name, [Values(3, 13, 51, 88)] int seed)
    {
        Cosmology cosmology = RangeSample.Draw(seed);
        RecombinationHistory rough = Models[name].Solve(cosmology, new SolveOptions { Tolerance = 1e-5 }), fine = Models[name].Solve(cosmology);

        for (double z = 0.5; z < 1e4; z *= 1.05)
        {
            rough.ElectronFraction(z).Should().BeRelativelyCloseTo(fine.ElectronFraction(z), 1e-5);
        }
    }

    [Test]
    public void TheStrongestAnnihilationStopsRecombination([ValueSource(nameof(Names))] string name) =>
        Models[name].Solve(Cosmology.Planck2018 with { AnnihilationCm3PerSecondPerGeV = 1e-20 }).ElectronFraction(500).Should().BeGreaterThan(0.99);

    [Test]
    public void AHeavierElectronOnlyChangesTheUnits([ValueSource(nameof(Names))] string name)
    {
        // Energies and rates go as m_e, and lengths as 1 / m_e.
        const double Mass = 1.15;
        Cosmology plain = Cosmology.Planck2018, heavy = plain with
        {
            ElectronMassRatio = Mass,
            CmbTemperature = plain.CmbTemperature * Mass,
            OmegaBaryonH2 = plain.OmegaBaryonH2 * Mass * Mass * Mass,
            CustomHubbleRate = z => Mass * plain.HubbleRate(z),
        };
        RecombinationHistory expected = Models[name].Solve(plain), actual = Models[name].Solve(heavy);

        for (double z = 1; z < 1e4; z *= 1.1)
        {
            // RECFAST's Doppler width holds the mass of helium, which does not scale.
            actual.ElectronFraction(z).Should().BeRelativelyCloseTo(expected.ElectronFraction(z), name == "recfast" && z > 1500 ? 2e-3 : 3e-8);
            actual.MatterTemperature(z).Should().BeRelativelyCloseTo(Mass * expected.MatterTemperature(z), 3e-8);
        }
    }
}
