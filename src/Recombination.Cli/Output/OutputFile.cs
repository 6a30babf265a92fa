using System.Text;

namespace Recombination.Cli;

/// <summary>A file that is written whole or not at all: under another name first, then renamed.</summary>
internal sealed class OutputFile
{
    private readonly Surroundings surroundings;
    private readonly string name;
    private readonly string target;

    // Devices and pipes cannot be replaced by renaming, so they are written in place.
    private FileStream? device;

    private OutputFile(Surroundings surroundings, string path)
    {
        this.surroundings = surroundings;
        name = path;
        target = Resolve(path);
    }

    /// <summary>Makes sure now that the file can be written later, and leaves nothing behind.</summary>
    public static OutputFile Check(Invocation run, string flag, string path)
    {
        try
        {
            run.Claim(flag, path);
            var file = new OutputFile(run.Surroundings, path);
            file.Probe();
            return file;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            string cause = exception switch
            {
                _ when Directory.Exists(path) => "it is a folder.",
                DirectoryNotFoundException => "its folder does not exist.",
                UnauthorizedAccessException => "permission denied.",
                _ => exception.Message,
            };
            throw new UsageException($"{flag} = {path} cannot be written: {cause}");
        }
    }

    /// <summary>The full path, with a symbolic link followed so that the link survives.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    public void Write(Table table) => WriteText(table.WriteCsv);

    /// <summary>Draws the figure as SVG if the name ends in .svg, and otherwise as PNG.</summary>
    public void Write(Figure figure)
    {
        byte[] image = name.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? FigureRenderer.Svg(figure) : FigureRenderer.Png(figure);
        WriteBytes(stream => stream.Write(image));
    }

    public void WriteText(Action<TextWriter> write) => WriteBytes(stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true);
        write(writer);
    });

    public void WriteBytes(Action<Stream> write)
    {
        if (device is not null)
        {
            using (device)
            {
                write(device);
            }

            return;
        }

        string draft = DraftPath();
        try
        {
            using (FileStream stream = surroundings.Unfinished.Create(draft))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            surroundings.Cancellation.ThrowIfCancellationRequested();
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            surroundings.Unfinished.Remove(draft);
        }
    }

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    private void Probe()
    {
        if (Path.Exists(name))
        {
            var existing = new FileStream(name, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (!existing.CanSeek || IsDevice(target) || IsDevice(Path.GetFullPath(name)))
            {
                device = existing;
                if (existing.CanSeek)
                {
                    existing.Seek(0, SeekOrigin.End);
                }

                return;
            }

            existing.Dispose();
        }

        string draft = DraftPath();
        surroundings.Unfinished.Create(draft).Dispose();
        surroundings.Unfinished.Remove(draft);
    }

    private string DraftPath() => Path.Combine(Path.GetDirectoryName(target)!, $".recomb-{Path.GetRandomFileName()}.partial");
}
