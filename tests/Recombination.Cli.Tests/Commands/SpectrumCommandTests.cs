namespace Recombination.Cli.Tests;

public class SpectrumCommandTests
{
    [Test]
    public void ThePartsAddUpFromTheStatedLowestFrequency()
    {
        Outcome outcome = Recomb.Run("spectrum --nmax 10");

        outcome.Header.Should().Be("frequency_GHz,intensity_Jy_sr,bound_bound_Jy_sr,free_bound_Jy_sr,two_photon_Jy_sr");
        outcome.Error.Should().ContainAll("starts at 29.9 GHz", "too low");
        (outcome.Rows[0]["frequency_GHz"], outcome.Rows[^1]["frequency_GHz"]).Should().Be((29.9, 4000));
        foreach (ReferenceRow row in outcome.Rows)
        {
            row["intensity_Jy_sr"].Should().BeApproximately(row["bound_bound_Jy_sr"] + row["free_bound_Jy_sr"] + row["two_photon_Jy_sr"], 1e-14);
        }
    }

    [TestCase("--solver direct")]
    [TestCase("--solver dense --threads 1")]
    [TestCase("--collisions")]
    [TestCase("--helium")]
    public void WhatHardlyTouchesASmallAtomLeavesItsSpectrum(string flags)
    {
        const string Command = "spectrum --nmax 6 --frequency 1760,350";
        IReadOnlyList<ReferenceRow> rows = Recomb.Run($"{Command} {flags}").Rows, plain = Recomb.Run(Command).Rows;

        rows.Select(row => row["frequency_GHz"]).Should().Equal(1760, 350);
        rows.Zip(plain).Max(pair => Math.Abs(pair.First["intensity_Jy_sr"] / pair.Second["intensity_Jy_sr"] - 1)).Should().BeLessThan(1e-3);
    }

    [Test]
    public void TotalsCountOneFreeBoundPhotonAndWarnOfReionization()
    {
        Outcome outcome = Recomb.Run("spectrum --nmax 6 --totals --reionization");

        outcome.Value("free_bound_photons").Should().BeApproximately(1, 1e-3);
        outcome.Error.Should().Contain("--reionization");
    }

    [TestCase("--model precision", "precision", "no spectrum")]
    [TestCase("--model precision --nmax 30", "precision", "no spectrum")]
    [TestCase("--model recfast", "recfast", "no spectrum")]
    [TestCase("--nmax inf", "inf", "--nmax")]
    [TestCase("--nmax 6 --frequency 1", "--frequency", "n_max = 6")]
    [TestCase("--frequency -1", "--frequency", "-1")]
    public void WhatItCannotDoIsRefusedByName(string flags, string first, string second) => Recomb.Run($"spectrum {flags}").ShouldBeRefused(first, second);
}
