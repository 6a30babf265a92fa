using Recombination.Background;

namespace Recombination.Tests;

public class DerivativeTests
{
    // No parameter is 0 here, so that each can take a relative step.
    private static readonly Cosmology Center = Cosmology.Planck2018 with
    {
        AnnihilationCm3PerSecondPerGeV = 3e-28,
        DecayRatePerSecond = 1e-26,
        OmegaCurvature = 0.05,
        DarkEnergyWa = 0.3,
        NeutrinoMassesEv = [0.3],
    };

    private static readonly double[] Redshifts = [.. Enumerable.Range(0, 900).Select(i => Math.Exp(0.01 * i) - 1)];

    private static readonly Dictionary<string, Func<double, Cosmology>> Scaled = new()
    {
        ["h"] = factor => Center with { LittleH = Center.LittleH * factor },
        ["omega_b"] = factor => Center with { OmegaBaryonH2 = Center.OmegaBaryonH2 * factor },
        ["omega_cdm"] = factor => Center with { OmegaCdmH2 = Center.OmegaCdmH2 * factor },
        ["Omega_k"] = factor => Center with { OmegaCurvature = Center.OmegaCurvature * factor },
        ["T_cmb"] = factor => Center with { CmbTemperature = Center.CmbTemperature * factor },
        ["N_eff"] = factor => Center with { EffectiveNeutrinoNumber = Center.EffectiveNeutrinoNumber * factor },
        ["m_nu"] = factor => Center with { NeutrinoMassesEv = [Center.NeutrinoMassesEv[0] * factor] },
        ["Y_He"] = factor => Center with { HeliumMassFraction = Center.HeliumMassFraction * factor },
        ["w0"] = factor => Center with { DarkEnergyW0 = Center.DarkEnergyW0 * factor },
        ["wa"] = factor => Center with { DarkEnergyWa = Center.DarkEnergyWa * factor },
        ["alpha"] = factor => Center with { FineStructureRatio = factor },
        ["m_e"] = factor => Center with { ElectronMassRatio = factor },
        ["p_ann"] = factor => Center with { AnnihilationCm3PerSecondPerGeV = Center.AnnihilationCm3PerSecondPerGeV * factor },
        ["decay"] = factor => Center with { DecayRatePerSecond = Center.DecayRatePerSecond * factor },
        ["tau"] = factor => Center with { ReionizationOpticalDepth = Center.ReionizationOpticalDepth * factor },
    };

    [Test]
    public void FiniteDifferencesDoNotDependOnTheStep([Values("recfast", "infinite", "precision")] string name)
    {
        // For m_nu, the bound on the fine step is 2e-9 of x_e. The default tolerance promises only 1e-8.
        var options = new SolveOptions { Tolerance = 1e-10 };
        foreach ((string parameter, Func<double, Cosmology> scaled) in Scaled)
        {
            RecombinationModel model = parameter == "tau" ? NamedModels.Get(name).WithReionization() : NamedModels.Get(name);
            double[] middle = Slopes(1e-3);
            double peak = middle.Max(Math.Abs);
            double fine = Distance(Slopes(1e-4));
            double coarse = Distance(Slopes(1e-2));
            TestContext.Out.WriteLine(
                $"{parameter}: peak {peak:0.0e0}; step 1e-4 differs by {fine:0.0e0} of it, step 1e-2 by {coarse:0.0e0}");

            // The fine step is limited by the tolerance, and the coarse one by curvature.
            fine.Should().BeLessThan(1e-3, parameter);
            coarse.Should().BeLessThan(4e-3, parameter);

            double Distance(double[] slopes) => middle.Zip(slopes, (a, b) => Math.Abs(a - b)).Max() / peak;

            double[] Slopes(double step)
            {
                RecombinationHistory above = model.Solve(scaled(1 + step), options);
                RecombinationHistory below = model.Solve(scaled(1 - step), options);
                return Array.ConvertAll(Redshifts, z => Math.Log(above.ElectronFraction(z) / below.ElectronFraction(z)) / (2 * step));
            }
        }
    }

    // Rounding is enough to move the integrator's steps. Two histories that each meet the tolerance lie within twice it.
    [Test]
    public void TheChoiceOfStepsMovesAHistoryOnlyWithinItsTolerance([Values("recfast", "infinite", "precision")] string name)
    {
        RecombinationHistory[] histories =
            [.. Enumerable.Range(0, 20).Select(i => NamedModels.Get(name).Solve(Scaled["omega_b"](1 + i * 1e-13)))];

        double spread = Redshifts.Max(z => histories.Max(h => h.ElectronFraction(z)) / histories.Min(h => h.ElectronFraction(z)) - 1);

        TestContext.Out.WriteLine($"spread {spread:0.0e0}");
        spread.Should().BeLessThan(2 * new SolveOptions().Tolerance);
    }

    [Test]
    public void DerivedParametersAreSmoothToo([Values("recfast", "precision")] string name)
    {
        double[] fine = Slopes(1e-4);
        double[] coarse = Slopes(1e-2);

        fine.Should().Equal(coarse, (a, b) => Math.Abs(a / b - 1) < 2e-3);

        double[] Slopes(double step) => [.. Values(1 + step).Zip(Values(1 - step), (above, below) => (above - below) / step)];

        double[] Values(double factor)
        {
            DerivedParameters d = NamedModels.Get(name).Solve(Scaled["omega_b"](factor)).DerivedParameters();
            return
            [
                d.LastScatteringRedshift, d.DragRedshift, d.VisibilityPeakRedshift,
                d.DragSoundHorizonMpc, d.LastScatteringAngle, d.VisibilityPeakAngle,
            ];
        }
    }

    /// <summary>Every change of regime falls on the edge of a step: the end of equilibrium, helium's exit, a new panel of rates.</summary>
    [Test]
    public void NoJumpOrKinkWhereStepsMeet([ValueSource(typeof(NamedModels), nameof(NamedModels.Names))] string name)
    {
        const double Spacing = 1e-5;
        const double Beside = 1e-8;
        RecombinationHistory history = NamedModels.Get(name).Solve(Cosmology.Planck2018);
        double jump = 0;
        double kink = 0;
        foreach (double edge in history.Gas.StepEdges[..^1])
        {
            foreach (Func<double, double> quantity in new[] { history.ElectronFraction, history.MatterTemperature })
            {
                double Log(double spacings) => Math.Log(quantity(Math.Exp(spacings * Spacing - edge) - 1));
                double SlopeAway(int side) => (-3 * Log(side * Beside) + 4 * Log(side) - Log(2 * side)) / (2 * Spacing);
                jump = Math.Max(jump, Math.Abs(Log(Beside) - Log(-Beside)));
                kink = Math.Max(kink, Math.Abs(SlopeAway(1) + SlopeAway(-1)));
            }
        }

        TestContext.Out.WriteLine($"jump {jump:0.0e0}, kink {kink:0.0e0}");
        jump.Should().BeLessThan(1e-10);
        kink.Should().BeLessThan(2e-5, "d ln x_e / d ln a reaches 12");
    }
}
