using Recombination.Background;
using Recombination.RadiativeTransfer;

namespace Recombination.Cli.Tests;

public class TransferFlagsTests
{
    [TestCase("--transfer none", TransferEffects.None, 1)]
    [TestCase("--transfer none --feedback", TransferEffects.LymanFeedback, 1)]
    [TestCase("--transfer Raman,stimulated", TransferEffects.RamanScattering | TransferEffects.StimulatedTwoPhoton, 1)]
    [TestCase("--transfer feedback,two-photon,diffusion", TransferEffects.All & ~TransferEffects.RamanScattering & ~TransferEffects.StimulatedTwoPhoton, 1)]
    [TestCase("--transfer all --transfer-grid 2", TransferEffects.All, 2)]
    public void FlagsChooseTheLibrarysModel(string flags, TransferEffects effects, int refinement)
    {
        RecombinationHistory history = RecombinationModel.Precision.WithTransferEffects(effects).WithTransferGrid(refinement)
            .Solve(Cosmology.Planck2018, new SolveOptions { MinimumRedshift = 1000, Tolerance = 1e-5 });

        Recomb.Run($"history --z 1000 --tolerance 1e-5 {flags}").Rows[0]["x_e"].Should().Be(history.ElectronFraction(1000));
    }

    [TestCase("--transfer recoil", "--transfer = recoil", "diffusion")]
    [TestCase("--transfer raman,", "--transfer", "diffusion")]
    [TestCase("--transfer-grid 17", "--transfer-grid = 17", "1 to 16")]
    [TestCase("--model recfast --transfer raman", "--transfer", "precision")]
    [TestCase("--lyman 4", "--lyman", "precision")]
    [TestCase("--nmax 3", "precision", "n_max below 4")]
    public void ABadChoiceIsRefusedByName(string flags, params string[] fragments) => Recomb.Run($"history {flags}").ShouldBeRefused(fragments);
}
