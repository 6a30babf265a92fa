using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using Recombination.Atomic;
using Recombination.Solver;

namespace Recombination.Cli;

/// <summary>--without: lines as upper-lower, each state as 3d or 3,2, and with the letter n for every shell of a series.</summary>
internal sealed partial class TransitionsFlag(ToolCommand command)
{
    private const string Letters = "spdfghik";

    private readonly Option<string> flag = command.Flag("--without", "LINES", "Switch lines between excited states off: 3s-2p, the series nd-2p, or as n,l like 40,12-39,11.");

    public RecombinationModel Apply(Invocation run, RecombinationModel model)
    {
        if (run.Text(flag) is not { } text)
        {
            return model;
        }

        MatchCollection lines = Line().Matches(text);
        return lines.Sum(line => line.Length) == text.Length
            ? Invocation.Blame(flag, () => lines.Select(Transitions).Aggregate(model, (sum, each) => sum.WithoutTransitions(each)))
            : throw UsageException.NotAllowed(flag.Name, text, "lines separated by commas, such as nd-2p,3s-2p or 40,12-39,11");
    }

    private static TransitionSet Transitions(Match line)
    {
        int Number(string group) => int.Parse(line.Groups[group].Value.TrimStart(','), CultureInfo.InvariantCulture);
        int L(string group) => line.Groups[group].Value is [char letter] ? Letters.IndexOf(letter, StringComparison.Ordinal) : Number(group);
        var lower = new AtomicState(Number("lowerN"), L("lowerL"));
        return line.Groups["upperN"].Value == "n" ? TransitionSet.Series(L("upperL"), lower) : TransitionSet.Line(new AtomicState(Number("upperN"), L("upperL")), lower);
    }

    [GeneratedRegex($@"\G(?<upperN>n|[0-9]{{1,9}})(?<upperL>[{Letters}]|,[0-9]{{1,9}})-(?<lowerN>[0-9]{{1,9}})(?<lowerL>[{Letters}]|,[0-9]{{1,9}})(?:[, ]+|\z)")]
    private static partial Regex Line();
}
