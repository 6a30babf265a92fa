using Recombination.Core;

namespace Recombination.Solver;

/// <summary>A table of a finite atom. It doubles its nodes until its own error estimate meets the tolerance.</summary>
internal sealed class ComputedRateTable(AtomStructure atom) : RateTable(atom.Interface)
{
    // These meet the default tolerance at the first try. The hottest panel spans the rates' turn from cascade to ionization.
    private const int FirstHotNodes = 22;
    private const int FirstColdNodes = 18;

    // With the source at T_r, these fill the front's border to a whole number of panels.
    private const int FirstMatterNodes = 23;
    private const int MostNodes = 100;

    public override RatePatch Patch(int panel, int band, RateWork work)
    {
        var grid = new PatchGrid(panel, band, panel == 0 ? FirstHotNodes : FirstColdNodes, FirstMatterNodes);
        while (true)
        {
            RatePatch patch = Patch(grid, work);
            bool radiationHolds = patch.RadiationError <= work.Tolerance, matterHolds = patch.MatterError <= work.Tolerance;
            if (radiationHolds && matterHolds)
            {
                return patch;
            }

            grid = grid with
            {
                RadiationNodes = radiationHolds ? grid.RadiationNodes : 2 * grid.RadiationNodes - 1,
                MatterNodes = matterHolds ? grid.MatterNodes : 2 * grid.MatterNodes - 1,
            };
            if (Math.Max(grid.RadiationNodes, grid.MatterNodes) > MostNodes)
            {
                throw new ConvergenceException(FormattableString.Invariant(
                    $"The effective rates below {PatchGrid.TopOfPanel(panel):G3} K are smooth only to {Math.Max(patch.RadiationError, patch.MatterError):G2}, short of the tolerance {work.Tolerance:G2}."));
            }
        }
    }

    protected override IReadOnlyList<RateSnapshot> ComputeNodes(PatchGrid grid, RateWork work)
    {
        RateRequest[] requests = [.. Enumerable.Range(0, grid.RadiationNodes).Select(node => new RateRequest(grid.RadiationTemperature(node), grid.MatterTemperatures(node)))];
        string stage = FormattableString.Invariant(
            $"Eliminating {atom.MaxShell} shells, {PatchGrid.TopOfPanel(grid.Panel):G5} to {PatchGrid.TopOfPanel(grid.Panel + 1):G5} K");
        return [.. RateBatch.Compute(atom, requests, stage, work).Select(snapshot => snapshot.Reduce(Levels))];
    }
}
