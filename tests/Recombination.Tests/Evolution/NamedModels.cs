namespace Recombination.Tests;

/// <summary>One model of each kind, small enough to solve many times. Tests take the name, so that reports show it.</summary>
internal static class NamedModels
{
    private static readonly Dictionary<string, RecombinationModel> Models = new()
    {
        ["peebles"] = RecombinationModel.Peebles.WithHelium(),
        ["recfast"] = RecombinationModel.Recfast,
        ["l-equilibrium"] = RecombinationModel.LEquilibrium(8),
        ["recsparse"] = RecombinationModel.RecSparse(8).WithHelium(),
        ["feedback"] = RecombinationModel.RecSparse(8).WithLymanFeedback().WithQuadrupoleLines(),
        ["infinite"] = RecombinationModel.RecSparse(RecombinationModel.InfiniteShells).WithHelium(),
        ["precision"] = RecombinationModel.Precision,
    };

    public static IEnumerable<string> Names => Models.Keys;

    public static RecombinationModel Get(string name) => Models[name];
}
