namespace Recombination.Formats;

/// <summary>A file is malformed or ambiguous, or holds a value out of range. The message gives the place and the cause.</summary>
public sealed class InputFileException : FormatException
{
    internal InputFileException(string path, int? line, string problem)
        : base(line is null ? $"{path}: {problem}" : $"{path}, line {line}: {problem}")
    {
        Path = path;
        Line = line;
    }

    /// <summary>The file at fault, which may be one that another includes.</summary>
    public string Path { get; }

    /// <summary>The line at fault, counted from 1, or null if the fault is not in one line.</summary>
    public int? Line { get; }
}
