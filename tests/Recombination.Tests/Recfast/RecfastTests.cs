using Recombination.Background;

namespace Recombination.Tests;

public class RecfastTests
{
    [Test]
    public void MatchesRecfastInClass([Values("planck2018", "grin-hirata")] string name)
    {
        IReadOnlyList<ReferenceRow> rows = ReferenceData.Read($"peers/recfast15.{name}.csv");
        RecombinationHistory history = RecombinationModel.Recfast.Solve(name == "planck2018" ? Cosmology.Planck2018 : Cosmology.GrinHirata);

        rows.Should().HaveCount(1101);
        foreach (ReferenceRow row in rows)
        {
            // CLASS blends Saha's hydrogen into the rate equation near z = 1550.
            history.ElectronFraction(row["z"]).Should().BeRelativelyCloseTo(row["x_e"], row["z"] is > 1450 and < 2800 ? 4e-4 : 5e-5);
            history.MatterTemperature(row["z"]).Should().BeRelativelyCloseTo(row["T_m"], 5e-5);
        }
    }

    [Test]
    public void AlreadyHasHelium() => RecombinationModel.Recfast.WithHelium().Should().Be(RecombinationModel.Recfast);

    [Test]
    public void RespondsToAnnihilationAsTheThreeLevelAtomDoes()
    {
        Cosmology heated = Cosmology.Planck2018 with { AnnihilationCm3PerSecondPerGeV = 1e-27 };
        double Gain(RecombinationModel model) => model.Solve(heated).ElectronFraction(900) - model.Solve(Cosmology.Planck2018).ElectronFraction(900);

        Gain(RecombinationModel.Recfast).Should().BeRelativelyCloseTo(Gain(RecombinationModel.Peebles), 0.1);
    }
}
