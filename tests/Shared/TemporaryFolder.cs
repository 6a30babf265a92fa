namespace Recombination.Testing;

/// <summary>A folder that lasts as long as one test.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("recombination-test-").FullName;

    public IEnumerable<string> FileNames => Directory.EnumerateFileSystemEntries(Root).Select(Path.GetFileName);

    public string PathOf(string name) => Path.Combine(Root, name);

    /// <summary>Writes a file as UTF-8 and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
