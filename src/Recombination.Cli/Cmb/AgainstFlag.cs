using System.CommandLine;

namespace Recombination.Cli;

/// <summary>--against: the model that another is compared with, as an n_max or as a model's name and flags.</summary>
internal sealed class AgainstFlag(ToolCommand command)
{
    private const string Forms = "an n_max such as 250 or inf, or a model with its flags, such as recfast or 'recsparse --nmax 30 --quadrupole'";

    private readonly Option<string> flag = command.Flag("--against", "N|MODEL", $"What to compare with: {Forms}.");

    public RecombinationModel Read(Invocation run, RecombinationModel compared)
    {
        string text = run.Text(flag) ?? throw new UsageException($"--against is needed: {Forms}.");
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (!char.IsLetter(words[0][0]) || text.Equals("inf", StringComparison.OrdinalIgnoreCase))
        {
            int shell = ModelFlags.ReadShell(run, flag)!.Value;
            return Invocation.Blame(flag, () => compared.WithMaxShell(shell));
        }

        var description = new ModelDescription();
        ParseResult parsed = description.Parse(["--model", .. words], new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            throw UsageException.NotAllowed(flag.Name, text, Forms);
        }

        using var reading = new Invocation(parsed, run.Surroundings);
        try
        {
            return description.Model.Read(reading);
        }
        catch (Exception exception) when (exception is UsageException or NotSupportedException)
        {
            throw new UsageException($"In --against: {exception.Message}");
        }
    }

    /// <summary>Holds the model flags alone, so that the words of --against are read just as a command line is.</summary>
    private sealed class ModelDescription : ToolCommand
    {
        public ModelDescription()
            : base("against", "", "") => Model = new ModelFlags(this);

        public ModelFlags Model { get; }

        public override void Run(Invocation run) => throw new InvalidOperationException("A description of a model is read, not run.");
    }
}
