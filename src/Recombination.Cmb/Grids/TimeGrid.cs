namespace Recombination.Cmb;

/// <summary>
/// The conformal times at which every mode pauses: widely spaced while the universe is opaque, then the nodes of the
/// line-of-sight integral up to today.
/// </summary>
internal sealed class TimeGrid
{
    private const double OpaqueDepth = 20;
    private const double OpaqueStepRatio = 1.08;

    /// <summary>Lays out the times, given the step of the line-of-sight integral as a smooth function of time.</summary>
    public TimeGrid(IReadOnlyList<SmoothUniverse> universes, Func<double, double> step)
    {
        var times = new List<double> { universes[0].Today };
        while (universes.Any(universe => universe.OpticalDepth(times[^1]) < OpaqueDepth))
        {
            // Solving dtau/du = step(tau) makes the nodes even in u, so that step(tau) is the trapezoid rule's weight.
            double time = times[^1];
            double k1 = step(time);
            double k2 = step(time - k1 / 2);
            double k3 = step(time - k2 / 2);
            times.Add(time - (k1 + 2 * (k2 + k3) + step(time - k3)) / 6);
        }

        SourceTimes = [.. Enumerable.Reverse(times)];
        SourceWeights = Array.ConvertAll(SourceTimes, time => step(time));
        SourceWeights[^1] /= 2;

        while (times[^1] / OpaqueStepRatio > universes[0].FirstTime)
        {
            times.Add(times[^1] / OpaqueStepRatio);
        }

        times.Reverse();
        MostOpaque = [.. times.Select(time => universes.Select(universe => universe.At(time)).MaxBy(epoch => epoch.Opacity))];
        LeastOpaque = [.. times.Select(time => universes.Select(universe => universe.At(time)).MinBy(epoch => epoch.Opacity))];
    }

    /// <summary>The nodes of the line-of-sight integral, which are the last of all the times.</summary>
    public double[] SourceTimes { get; }

    /// <summary>The dtau of each of <see cref="SourceTimes"/>.</summary>
    public double[] SourceWeights { get; }

    /// <summary>At each time, the history that scatters most. It sets the steps.</summary>
    public Epoch[] MostOpaque { get; }

    /// <summary>At each time, the history that scatters least. It ends tight coupling.</summary>
    public Epoch[] LeastOpaque { get; }

    /// <summary>The index among all the times of the first source time.</summary>
    public int FirstSource => MostOpaque.Length - SourceTimes.Length;

    /// <summary>The number of source times before a given time.</summary>
    public int SourcesBefore(double time)
    {
        int index = Array.BinarySearch(SourceTimes, time);
        return index < 0 ? ~index : index;
    }
}
