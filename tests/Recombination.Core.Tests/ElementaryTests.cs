namespace Recombination.Core.Tests;

public class ElementaryTests
{
    [TestCase(1e-20, 1e-20)]
    [TestCase(-3e-09, -2.9999999955e-09)]
    [TestCase(0.0001, 0.00010000500016667084)]
    [TestCase(-0.06, -0.05823546641575129)]
    [TestCase(0.4, 0.49182469764127035)]
    [TestCase(-2.0, -0.8646647167633873)]
    [TestCase(30.0, 10686474581523.463)]
    public void ExpMinusOneKeepsItsDigitsAndLogOnePlusInvertsIt(double x, double expected)
    {
        Elementary.ExpMinusOne(x).Should().BeRelativelyCloseTo(expected, 1e-15);
        Elementary.LogOnePlus(expected).Should().BeRelativelyCloseTo(x, 1e-15);
    }
}
