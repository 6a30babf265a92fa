using System.Globalization;

namespace Recombination.Testing;

/// <summary>Published tables and peers' outputs, which live outside the repository.</summary>
internal static class ReferenceData
{
    private const string Variable = "RECOMBINATION_REFERENCE_DATA";

    /// <summary>The path of a reference file. Skips the calling test when the data is not configured.</summary>
    public static string PathOf(string relativePath)
    {
        string root = Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrEmpty(root))
        {
            Assert.Ignore($"Set {Variable} to the folder of reference data to run this test.");
        }

        return Path.Combine(root, relativePath);
    }

    /// <summary>The rows of a CSV file with one header row. Only a last column may be quoted.</summary>
    public static IReadOnlyList<ReferenceRow> Read(string relativePath)
    {
        string[] lines = File.ReadAllLines(PathOf(relativePath));
        string[] names = lines[0].Split(',');
        return [.. lines.Skip(1).Select(line => new ReferenceRow(names, line.Split(',', names.Length)))];
    }
}

internal sealed class ReferenceRow(string[] names, string[] cells)
{
    public double this[string column] => double.Parse(Text(column), CultureInfo.InvariantCulture);

    public int Integer(string column) => int.Parse(Text(column), CultureInfo.InvariantCulture);

    public string Text(string column) => cells[Array.IndexOf(names, column)];
}
