using System.CommandLine;

namespace Recombination.Cli;

/// <summary>One command of the tool. Its constructor declares the flags, and <see cref="Run"/> reads them.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, string example, params string[] moreExamples)
        : base(name, description)
    {
        Examples = [example, .. moreExamples];
    }

    /// <summary>Whole command lines for the help. The first also stands in the tool's own help.</summary>
    public IReadOnlyList<string> Examples { get; }

    /// <summary>Does the work. Bad input and failures are thrown; see <see cref="Failure"/>.</summary>
    public abstract void Run(Invocation run);

    /// <summary>Declares a flag that takes a value. Values stay text until read, so that all errors have one form.</summary>
    public Option<string> Flag(string name, string valueName, string help)
    {
        var option = new Option<string>(name) { HelpName = valueName, Description = help };
        Add(option);
        return option;
    }

    public Option<bool> Switch(string name, string help)
    {
        var option = new Option<bool>(name) { Description = help, Arity = ArgumentArity.Zero };
        Add(option);
        return option;
    }
}
