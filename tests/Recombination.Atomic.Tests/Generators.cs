using CsCheck;

namespace Recombination.Atomic.Tests;

/// <summary>Random states and temperatures, drawn from a fixed seed.</summary>
internal static class Generators
{
    /// <summary>The same draws at every run. CsCheck's own seed fixes only the first draw.</summary>
    public static T[] Draw<T>(this Gen<T> generator, int count) => generator.Array[count].Generate(new PCG(1, 2010), null, out _);

    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> property)
    {
        foreach (T value in generator.Draw(count))
        {
            property.Invoking(check => check(value)).Should().NotThrow("the property should hold for {0}", value.ToString());
        }
    }

    public static Gen<double> LogUniform(double min, double max) => Gen.Int[0, 1_000_000].Select(i => min * Math.Pow(max / min, i / 1e6));

    public static Gen<int> Shell(int min, int max) => LogUniform(min, max).Select(n => (int)Math.Round(n));

    /// <summary>Low l, nearly circular and any l, in equal shares.</summary>
    public static Gen<AtomicState> State(int minShell, int maxShell) =>
        from n in Shell(minShell, maxShell)
        from l in Gen.OneOf(Gen.Int[0, Math.Min(2, n - 1)], Gen.Int[Math.Max(0, n - 3), n - 1], Gen.Int[0, n - 1])
        select new AtomicState(n, l);

    /// <summary>An allowed line.</summary>
    public static Gen<(AtomicState Upper, AtomicState Lower)> Line(int minLowerShell, int maxShell) =>
        from lower in State(minLowerShell, maxShell - 1)
        from step in Shell(1, maxShell - lower.N)
        from down in Gen.Bool
        select (new AtomicState(lower.N + step, down && lower.L > 0 ? lower.L - 1 : lower.L + 1), lower);
}
