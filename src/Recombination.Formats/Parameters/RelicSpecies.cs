using MathNet.Numerics.RootFinding;

namespace Recombination.Formats;

/// <summary>
/// Massive neutrinos of one mass. However a code counts them, gravity feels only their share of N_eff and the ratio of
/// their mass to their temperature, so a list of masses and one temperature say the same exactly.
/// </summary>
/// <param name="Count">How many neutrinos they are.</param>
/// <param name="EffectiveNumber">What they add to N_eff together.</param>
/// <param name="MassOverTemperature">m c^2 / k T today.</param>
internal readonly record struct RelicSpecies(int Count, double EffectiveNumber, double MassOverTemperature)
{
    /// <summary>Omega h^2 of the photons.</summary>
    public static double PhotonDensity(double cmbTemperature) => new Expansion(new Cosmology { CmbTemperature = cmbTemperature }).Photons;

    /// <summary>Omega h^2 of one unit of N_eff.</summary>
    public static double UnitDensity(Cosmology cosmology) => Expansion.NeutrinoToPhotonDensity * PhotonDensity(cosmology.CmbTemperature);

    public static RelicSpecies FromMass(Cosmology cosmology, double massEv, double temperatureRatio, double degeneracy) => new(
        (int)Math.Clamp(Math.Round(degeneracy), 1, 10),
        degeneracy * MassiveNeutrino.EffectiveNumber(temperatureRatio),
        massEv / TemperatureEv(cosmology, temperatureRatio));

    /// <summary>The species of this Omega h^2 today; massless if its radiation alone has that much.</summary>
    public static RelicSpecies FromDensity(Cosmology cosmology, int count, double effectiveNumber, double density)
    {
        // The density over a massless one's is above a third of m / T, which brackets the root.
        double ratio = Math.Min(density / (effectiveNumber * UnitDensity(cosmology)), 1e12);
        return new(count, effectiveNumber, ratio > MassiveNeutrino.Density(0) ? Brent.FindRoot(y => (MassiveNeutrino.Density(y) / ratio) - 1, 0, 4 * ratio, 1e-13, 200) : 0);
    }

    /// <summary>Sets the masses and their temperature.</summary>
    public static void Apply(CosmologyDraft draft, IEnumerable<RelicSpecies> all, Entry? massEntry, Entry? temperatureEntry, string? how = null)
    {
        RelicSpecies[] massive = [.. all.Where(species => species.MassOverTemperature > 0 && species.EffectiveNumber > 0)];
        if (massive.Length == 0)
        {
            draft.SetMasses([], massEntry);
            return;
        }

        double each = massive.Sum(species => species.EffectiveNumber) / massive.Sum(species => species.Count);
        if (massive.Any(species => Math.Abs((species.EffectiveNumber / species.Count / each) - 1) > 2e-3))
        {
            draft.Lacks(temperatureEntry ?? massEntry, "massive neutrinos of different temperatures or abundances");
        }

        double ratio = Math.Pow(each / MassiveNeutrino.EffectiveNumber(1), 0.25);
        draft.Derive("T_nu_ratio", ratio, temperatureEntry);
        double temperature = TemperatureEv(draft.Cosmology, ratio);
        draft.SetMasses([.. massive.SelectMany(species => Enumerable.Repeat(NumberText.Tidy(species.MassOverTemperature * temperature), species.Count))], massEntry, how);
    }

    /// <summary>Omega h^2 today.</summary>
    public double Density(Cosmology cosmology) => EffectiveNumber * UnitDensity(cosmology) * MassiveNeutrino.Density(MassOverTemperature);

    private static double TemperatureEv(Cosmology cosmology, double ratio) =>
        PhysicalConstants.Boltzmann * cosmology.CmbTemperature * ratio / PhysicalConstants.ElectronVolt;
}
