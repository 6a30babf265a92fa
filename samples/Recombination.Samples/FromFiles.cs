using Recombination.Background;
using Recombination.Formats;

namespace Recombination.Samples;

public static class FromFiles
{
    /// <summary>The history of a CLASS, CAMB or HYREC-2 file.</summary>
    public static RecombinationHistory Solve(string path)
    {
        ParameterFile file = ParameterFile.Read(path);   // also has Sources and Notes
        RecombinationHistory history = RecombinationModel.Precision.Solve(file.Cosmology);
        return history;
    }

    /// <summary>Writes x_e at z = 1100, or what went wrong, for each row of a table of cosmologies.</summary>
    public static void Sweep(string path, TextWriter output)
    {
        IEnumerable<SweepRow> rows = SweepFile.Read(path, Cosmology.Planck2018);
        foreach (SweepResult<SweepRow> result in RecombinationModel.Precision.SolveMany(rows, row => row.ToCosmology()))
        {
            output.WriteLine(result.Succeeded ? $"{result.History.ElectronFraction(1100)}" : result.Error.Message);
        }
    }
}
