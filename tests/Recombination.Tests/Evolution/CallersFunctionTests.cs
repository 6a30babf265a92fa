using Recombination.Background;
using Recombination.Core;

namespace Recombination.Tests;

public class CallersFunctionTests
{
    private static readonly RecombinationModel Model = RecombinationModel.Peebles.WithHelium();
    private static readonly Cosmology Planck = Cosmology.Planck2018;

    private static IEnumerable<string> Functions => ["expansion", "heating", "ionization", "escape"];

    [Test]
    public void AnExceptionComesBackInsideACallbackException([ValueSource(nameof(Functions))] string function)
    {
        var thrown = new InvalidOperationException("The table ends here.");

        Assert.Throws<CallbackException>(() => SolveWith(function, () => throw thrown)).InnerException.Should().BeSameAs(thrown);
    }

    [Test]
    public void AnImpossibleValueIsRefused([ValueSource(nameof(Functions))] string function, [Values(double.NaN, double.PositiveInfinity)] double value) =>
        Assert.Throws<CallbackException>(() => SolveWith(function, () => value));

    [Test]
    public void ANegativeRateIsRefused([Values("expansion", "ionization", "escape")] string function) =>
        Assert.Throws<CallbackException>(() => SolveWith(function, () => -1));

    [Test]
    public void AnExpansionRateInTheAstronomersUnitIsRefused() =>
        Assert.Throws<CallbackException>(() => Model.Solve(Planck with { CustomHubbleRate = z => Planck.HubbleRate(z) * PhysicalConstants.Megaparsec / 1e5 }))
            .Message.Should().Contain("km/s/Mpc");

    [Test]
    public void AJumpInTheExpansionIsTheLimitOfASteepRise([Values(2000, 1100, 300)] double at)
    {
        RecombinationHistory sudden = Model.Solve(Planck with { CustomHubbleRate = z => Planck.HubbleRate(z) * (z < at ? 3 : 1) });
        RecombinationHistory steep = Model.Solve(Planck with { CustomHubbleRate = z => Planck.HubbleRate(z) / (2.0 / 3 + Math.Tanh((z / at - 1) / 1e-5) / 3) });

        sudden.ElectronFraction(0.95 * at).Should().BeRelativelyCloseTo(steep.ElectronFraction(0.95 * at), 1e-7);
    }

    [Test]
    public void ABurstThatLastsOnePercentOfTheExpansionIsFound([Values(7, 30, 49)] double end, [Values(1e-3, 1e-8)] double tolerance)
    {
        const double Length = 0.01, IonizationsPerExpansion = 1;
        double start = (1 + end) * Math.Exp(Length) - 1;
        RecombinationHistory history = Model.WithEnergyInjection((z, _, _) => new InjectionRates(0, z > end && z < start ? IonizationsPerExpansion * Planck.HubbleRate(z) : 0))
            .Solve(Planck, new SolveOptions { Tolerance = tolerance });

        (history.ElectronFraction(end) - history.ElectronFraction(start)).Should().BeRelativelyCloseTo(Length * IonizationsPerExpansion, 0.1);
    }

    [Test]
    public void AJumpTooViolentToResolveNamesItsRedshift() =>
        Assert.Throws<ConvergenceException>(() => Model.WithEnergyInjection((z, _, _) => new InjectionRates(0, z < 800 ? 1 : 0)).Solve(Planck))
            .Message.Should().Contain("z = 800");

    [Test]
    public void ASourceThatChattersEndsInAnException() =>
        Assert.Throws<ConvergenceException>(() => Model.WithEnergyInjection((_, electrons, _) => new InjectionRates(0, electrons < 0.01 ? 1e-13 : 0)).Solve(Planck));

    [Test]
    public void HeatingBeyondTheRatesEndsInAnException() =>
        Assert.Throws<ComputationException>(() => Model.WithEnergyInjection((z, _, _) => new InjectionRates(1e-18 * Planck.HydrogenDensity(z), 0)).Solve(Planck))
            .Message.Should().Contain("heated");

    // The function is sound at first, and misbehaves in the middle of the history.
    private static RecombinationHistory SolveWith(string function, Func<double> late) => function switch
    {
        "expansion" => Model.Solve(Planck with { CustomHubbleRate = z => z < 900 ? late() : Planck.HubbleRate(z) }),
        "heating" => Model.WithEnergyInjection((z, _, _) => new InjectionRates(z < 900 ? late() : 0, 0)).Solve(Planck),
        "ionization" => Model.WithEnergyInjection((z, _, _) => new InjectionRates(0, z < 900 ? late() : 0)).Solve(Planck),
        _ => Model.WithEscapeProbability(depth => depth > 1e8 ? late() : 1 / (1 + depth)).Solve(Planck),
    };
}
