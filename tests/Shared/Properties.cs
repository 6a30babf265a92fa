using CsCheck;

namespace Recombination.Testing;

/// <summary>Property tests with the same draws at every run. CsCheck's own seed fixes only the first draw.</summary>
internal static class Properties
{
    public static T[] Draw<T>(this Gen<T> generator, int count) => generator.Array[count].Generate(new PCG(1, 2010), null, out _);

    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> property)
    {
        foreach (T value in generator.Draw(count))
        {
            property.Invoking(check => check(value)).Should().NotThrow("the property should hold for {0}", value.ToString());
        }
    }
}
