using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Recombination.Solver;

/// <summary>Makes and reads the embedded series of a <see cref="CollisionTable"/>: each band's layers in turn.</summary>
internal static class CollisionTableFile
{
    public const string FileName = "collisions.bin";

    private static readonly Lazy<double[]> Embedded = new(() => RateFile.ReadEmbedded(FileName, Key, CollisionBand.All.Sum(Length)));

    // Every pass of a history asks for the same series, and so does every history with today's constants.
    [ThreadStatic]
    private static BandSeries?[]? lastRead;

    public static RateRoute Route { get; } =
        CollisionSolver.Converged(
            new AtomStructure(AtomStructure.InfiniteShells, [new Level(2, 0), new Level(2, 1)]), new CollisionScales());

    private static string Key => $"collisions;{Route.Key}";

    /// <summary>The series of one of <see cref="CollisionBand.All"/>.</summary>
    public static BandSeries Read(int index, double logElectrons, double logScreening)
    {
        CollisionBand band = CollisionBand.All[index];
        lastRead ??= new BandSeries[CollisionBand.All.Length];
        if (lastRead[index] is { } last && last.LogElectrons == logElectrons && last.LogScreening == logScreening)
        {
            return last;
        }

        ReadOnlySpan<double> stored = Embedded.Value.AsSpan(CollisionBand.All.Take(index).Sum(Length), Length(band));
        return lastRead[index] = new BandSeries(band, logElectrons, logScreening, Sum(band, stored, logElectrons, logScreening));
    }

    /// <summary>Computes the file from scratch.</summary>
    public static byte[] Generate(RateWork work) =>
        RateFile.Encode(Key, [.. CollisionBand.All.SelectMany(band => Tabulate(band, work))]);

    private static int Length(CollisionBand band) => band.Layers.Sum(layer => layer.Nodes.Total) * band.Outputs;

    private static double[] Tabulate(CollisionBand band, RateWork work)
    {
        Colliders[] plasmas = [.. band.Layers.SelectMany(band.Plasmas)];
        double[] stored = CollisionEffects.Measure(Route, plasmas, band.Outputs, work);
        double[] known = new double[band.Outputs];
        int first = 0;
        foreach (CollisionLayer layer in band.Layers)
        {
            CollisionSeries earlier = Sum(band, stored.AsSpan(0, first * band.Outputs), layer.LogElectrons, layer.LogScreening);
            for (int node = first; node < first + layer.Nodes.Total; node++)
            {
                Places places = band.PlacesOf(LogConditions.Of(plasmas[node]));
                earlier.Evaluate(places, MemoryMarshal.Cast<double, Vector128<double>>(known.AsSpan()));
                for (int output = 0; output < band.Outputs; output++)
                {
                    ref double effect = ref stored[node * band.Outputs + output];
                    effect = (band.HoldsLogarithms ? Math.Log(effect) : effect) - known[output];
                }
            }

            CollisionSeries.Fit(stored.AsSpan(first * band.Outputs, layer.Nodes.Total * band.Outputs), layer.Nodes);
            first += layer.Nodes.Total;
        }

        return stored;
    }

    // The sum of as many layers as are stored.
    private static CollisionSeries Sum(CollisionBand band, ReadOnlySpan<double> stored, double logElectrons, double logScreening)
    {
        var series = new CollisionSeries(band.Layers[0].Nodes, band.Outputs);
        for (int index = 0; !stored.IsEmpty; index++)
        {
            CollisionLayer layer = band.Layers[index];
            series.Add(layer.Weight(logElectrons, logScreening), stored, layer.Nodes);
            stored = stored[(layer.Nodes.Total * band.Outputs)..];
        }

        return series;
    }
}
