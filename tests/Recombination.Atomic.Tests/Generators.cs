using CsCheck;

namespace Recombination.Atomic.Tests;

/// <summary>Random states and temperatures.</summary>
internal static class Generators
{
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
