using System.CommandLine;

namespace Recombination.Cli;

/// <summary>A starting cosmology, and a flag to override each of its parameters.</summary>
internal sealed class CosmologyFlags
{
    private readonly Option<string> preset;
    private readonly Option<string> masses;
    private readonly (CosmologyParameter Parameter, Option<string> Flag)[] overrides;
    private readonly string defaultPreset;

    public CosmologyFlags(ToolCommand command, string defaultPreset = "planck2018")
    {
        this.defaultPreset = defaultPreset;
        preset = command.Flag("--preset", "NAME", $"The starting cosmology: planck2018 or grin-hirata. Default {defaultPreset}.");
        overrides = [.. CosmologyParameter.All.Select(each => (each, command.Flag(FlagNames.Of(each.Property)!, "X", each.Meaning + ".")))];
        masses = command.Flag("--m-nu", "LIST", "Neutrino masses in eV, such as 0.01,0.05; 0 for none.");
    }

    public Cosmology Read(Invocation run)
    {
        Cosmology cosmology = (run.Choice(preset, "planck2018", "grin-hirata") ?? defaultPreset) == "planck2018" ? Cosmology.Planck2018 : Cosmology.GrinHirata;
        foreach ((CosmologyParameter parameter, Option<string> flag) in overrides)
        {
            cosmology = run.Apply(flag, cosmology, parameter.With);
        }

        if (run.Text(masses) is { } list)
        {
            cosmology = cosmology with
            {
                NeutrinoMassesEv = [.. list.Split(',').Select(item => NumberList.TryParseNumber(item, out double mass)
                    ? mass
                    : throw UsageException.NotAllowed(masses.Name, list, "masses in eV separated by commas, or 0 for none"))],
            };
        }

        cosmology.Validate();
        return cosmology;
    }
}
