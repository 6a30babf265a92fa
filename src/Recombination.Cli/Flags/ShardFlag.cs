using System.CommandLine;
using System.Globalization;

namespace Recombination.Cli;

/// <summary>Piece <paramref name="Index"/> of <paramref name="Count"/>, counted from 1. Items are dealt out in turn.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    /// <summary>Whether the item at a position, counted from 0, belongs to this piece.</summary>
    public bool Owns(long position) => position % Count == Index - 1;
}

/// <summary>--shard I/N, which splits one job over several machines.</summary>
internal sealed class ShardFlag(ToolCommand command)
{
    private readonly Option<string> flag = command.Flag("--shard", "I/N", "Do only piece I of N, counted from 1.");

    public Shard? Read(Invocation run) => run.Text(flag) is not { } text ? null
        : text.Split('/') is [string first, string second]
            && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
            && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
            && index >= 1 && index <= count
        ? new Shard(index, count)
        : throw UsageException.NotAllowed(flag.Name, text, "I/N with I from 1 to N, such as 1/8");
}
