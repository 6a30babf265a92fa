using System.Diagnostics;
using System.Globalization;
using Recombination.Background;

namespace Recombination.Benchmarks;

/// <summary>The C# side of python_overhead.py. It solves each line's values of omega_b, and answers with the seconds taken.</summary>
internal static class ServedHistories
{
    public const string Verb = "served-histories";

    public static int Run()
    {
        var options = new SolveOptions { Threads = 1 };
        while (Console.ReadLine() is { } line)
        {
            double[] values = Array.ConvertAll(line.Split(' '), text => double.Parse(text, CultureInfo.InvariantCulture));
            long start = Stopwatch.GetTimestamp();
            foreach (double value in values)
            {
                RecombinationHistory history =
                    RecombinationModel.Precision.Solve(Cosmology.Planck2018 with { OmegaBaryonH2 = value }, options);
                history.ElectronFraction(1100);
                history.ElectronFraction(0);
            }

            Console.WriteLine(Stopwatch.GetElapsedTime(start).TotalSeconds.ToString(CultureInfo.InvariantCulture));
        }

        return 0;
    }
}
