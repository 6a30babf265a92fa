using Recombination.Background;

namespace Recombination.Tests;

public class DerivativeTests
{
    private static readonly Cosmology Center = Cosmology.Planck2018 with { AnnihilationCm3PerSecondPerGeV = 3e-28 };

    private static readonly double[] Redshifts = [.. Enumerable.Range(0, 180).Select(i => Math.Exp(0.05 * i) - 1)];

    private static readonly Dictionary<string, Func<double, Cosmology>> Scaled = new()
    {
        ["h"] = factor => Center with { LittleH = Center.LittleH * factor },
        ["omega_b"] = factor => Center with { OmegaBaryonH2 = Center.OmegaBaryonH2 * factor },
        ["omega_cdm"] = factor => Center with { OmegaCdmH2 = Center.OmegaCdmH2 * factor },
        ["T_cmb"] = factor => Center with { CmbTemperature = Center.CmbTemperature * factor },
        ["N_eff"] = factor => Center with { EffectiveNeutrinoNumber = Center.EffectiveNeutrinoNumber * factor },
        ["Y_He"] = factor => Center with { HeliumMassFraction = Center.HeliumMassFraction * factor },
        ["alpha"] = factor => Center with { FineStructureRatio = factor },
        ["m_e"] = factor => Center with { ElectronMassRatio = factor },
        ["p_ann"] = factor => Center with { AnnihilationCm3PerSecondPerGeV = Center.AnnihilationCm3PerSecondPerGeV * factor },
        ["tau"] = factor => Center with { ReionizationOpticalDepth = Center.ReionizationOpticalDepth * factor },
    };

    private static IEnumerable<string> Parameters => Scaled.Keys;

    [Test]
    public void FiniteDifferencesDoNotDependOnTheStep([ValueSource(nameof(Parameters))] string parameter, [Values] bool recfast)
    {
        RecombinationModel model = recfast ? RecombinationModel.Recfast : RecombinationModel.RecSparse(8).WithHelium();
        model = parameter == "tau" ? model.WithReionization() : model;
        double[] coarse = Slopes(1e-2), middle = Slopes(1e-3), fine = Slopes(1e-4);
        double peak = middle.Max(Math.Abs);

        // The coarse step is limited by curvature: 1% in alpha moves the end of helium's recombination by its own width.
        middle.Zip(fine, (a, b) => Math.Abs(a - b)).Max().Should().BeLessThan(1e-3 * peak);
        middle.Zip(coarse, (a, b) => Math.Abs(a - b)).Max().Should().BeLessThan(2e-2 * peak);

        double[] Slopes(double step)
        {
            RecombinationHistory above = model.Solve(Scaled[parameter](1 + step)), below = model.Solve(Scaled[parameter](1 - step));
            return Array.ConvertAll(Redshifts, z => Math.Log(above.ElectronFraction(z) / below.ElectronFraction(z)) / (2 * step));
        }
    }

    [Test]
    public void TheVisibilityPeakIsSmoothToo()
    {
        static double Peak(double factor) => RecombinationModel.Recfast.Solve(Scaled["omega_b"](factor)).DerivedParameters().VisibilityPeakRedshift;

        ((Peak(1.0001) - Peak(0.9999)) / 2e-4).Should().BeRelativelyCloseTo((Peak(1.01) - Peak(0.99)) / 2e-2, 5e-3);
    }
}
