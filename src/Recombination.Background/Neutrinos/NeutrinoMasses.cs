using System.Collections;
using System.Globalization;
using Recombination.Core;

namespace Recombination.Background;

/// <summary>A checked copy of a list of masses, which compares and prints by value, as a record's members should.</summary>
internal sealed class NeutrinoMasses : IReadOnlyList<double>
{
    private readonly double[] _masses;

    public NeutrinoMasses(IEnumerable<double> massesEv, string name)
    {
        ArgumentNullException.ThrowIfNull(massesEv, name);
        var masses = new List<double>();
        foreach (double mass in massesEv)
        {
            if (Guard.InRange(mass, 0, 10, mass > 0 ? "The unit is eV, not meV." : null, name) > 0)
            {
                masses.Add(mass);
            }
        }

        _masses = [.. masses];
    }

    public int Count => _masses.Length;

    public double this[int index] => _masses[index];

    public IEnumerator<double> GetEnumerator() => ((IEnumerable<double>)_masses).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is NeutrinoMasses other && _masses.AsSpan().SequenceEqual(other._masses);

    public override int GetHashCode() => _masses.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", _masses.Select(mass => mass.ToString(CultureInfo.InvariantCulture)))}]";
}
