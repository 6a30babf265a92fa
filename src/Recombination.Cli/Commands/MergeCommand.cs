using System.CommandLine;

namespace Recombination.Cli;

internal sealed class MergeCommand : ToolCommand
{
    private const int MostNamedGaps = 10;

    private readonly Argument<string[]> files = new("PIECE") { Description = "The outputs of sweep --shard, in any order.", Arity = ArgumentArity.OneOrMore };
    private readonly OutputFlags output;

    public MergeCommand()
        : base("merge", "Join the pieces of a sweep into the table that one run would have written.", "recomb merge piece-*.csv --out histories.csv")
    {
        Add(files);
        output = new OutputFlags(this, plot: false);
    }

    public override void Run(Invocation run)
    {
        var pieces = new List<SweepPiece>();
        try
        {
            foreach (string path in run.Parsed.GetRequiredValue(files))
            {
                run.Claim("a piece", path);
                pieces.Add(new SweepPiece(path));
            }

            output.Open(run).Write(writer => Merge(run, pieces, writer));
        }
        finally
        {
            pieces.ForEach(piece => piece.Dispose());
        }
    }

    private static void Merge(Invocation run, List<SweepPiece> pieces, TextWriter writer)
    {
        var queue = new PriorityQueue<SweepPiece, long>(pieces.Where(piece => piece.NextRow is not null).Select(piece => (piece, piece.NextRow!.Value)));
        var gaps = new List<long>();
        (long last, long missing) = (0, 0);
        string[]? redshifts = null;
        writer.Write(string.Join(',', SweepCommand.Columns) + '\n');
        while (queue.TryDequeue(out SweepPiece? piece, out long row))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (row <= last)
            {
                throw piece.Error($"row {row} comes twice, or out of order. The pieces must be of one sweep, with one N.");
            }

            List<string[]> lines = piece.TakeRow();
            redshifts ??= [.. lines.Select(cells => cells[1])];
            if (!lines.Select(cells => cells[1]).SequenceEqual(redshifts))
            {
                throw piece.Error($"row {row} has other redshifts than the first row. The pieces must be whole, and made with one --z.");
            }

            lines.ForEach(cells => writer.Write(string.Join(',', cells) + '\n'));
            for (long gap = last + 1; gap < row && gaps.Count < MostNamedGaps; gap++)
            {
                gaps.Add(gap);
            }

            (missing, last) = (missing + row - last - 1, row);
            if (piece.NextRow is long next)
            {
                queue.Enqueue(piece, next);
            }
        }

        if (missing > 0)
        {
            run.Warn($"no piece has row {string.Join(", ", gaps)}{(missing > gaps.Count ? $" or {missing - gaps.Count} more" : "")}: a piece is missing, or those rows failed.");
            run.ExitCode = ExitCode.BadInput;
        }
    }
}
