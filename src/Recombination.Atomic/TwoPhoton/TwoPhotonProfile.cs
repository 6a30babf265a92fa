using System.Runtime.Intrinsics;

namespace Recombination.Atomic;

/// <summary>The spectrum of second-order transitions from one s or d state to 1s: two-photon decay and Raman scattering.</summary>
/// <remarks>
/// Energies are in units of the ionization energy and lengths in Bohr radii, so one profile serves every nucleus. The sum
/// over intermediate p states, continuum included, is the Coulomb Green's function. In the Sturmian basis
/// S_k = (2 kappa r)^2 exp(-kappa r) L_k^3(2 kappa r), normalized with the weight 1/r, H - E is tridiagonal.
/// </remarks>
internal sealed class TwoPhotonProfile
{
    // The amplitude has a pole where the soft photon's energy vanishes; this near, the profile is linear in that energy.
    private const double SoftestPhoton = 1e-8;

    private readonly double kappa;
    private readonly double stateEnergy;
    private readonly double angularFactor;
    private readonly double[] overlapAbove;
    private readonly double[] dipoleFromGround;
    private readonly double[] dipoleFromState;

    /// <summary>Prepares the profile of an ns or nd state, for photons up to the Lyman line of a shell from n to about 10.</summary>
    public TwoPhotonProfile(AtomicState state, int highestShell)
    {
        State = state;
        stateEnergy = -1.0 / (state.N * state.N);
        angularFactor = Math.Max(state.L, 1) / (6 * Math.PI * state.Weight);

        // Midway between the decay lengths of 1s and the highest shell, so that both expansions converge alike.
        kappa = 1 / Math.Sqrt(highestShell);
        int size = 24 + (8 * highestShell);
        overlapAbove = new double[size];
        for (int k = 0; k < size; k++)
        {
            overlapAbove[k] = -Math.Sqrt((k + 1.0) * (k + 4)) / (2 * kappa);
        }

        dipoleFromGround = ProjectDipole(new AtomicState(1, 0), size);
        dipoleFromState = ProjectDipole(state, size);
    }

    public AtomicState State { get; }

    /// <summary>The state's energy above 1s.</summary>
    public double ExcitationEnergy => 1 + stateEnergy;

    /// <summary>
    /// The rate per unit energy of the outgoing photon, in units of <see cref="HydrogenicAtom.TwoPhotonRateUnit"/>, without
    /// occupation factors (Hirata 2008). Below <see cref="ExcitationEnergy"/> the other photon is emitted; above it, absorbed.
    /// </summary>
    /// <param name="energy">The photon's energy, from 0 to the highest Lyman line, and off the resonances.</param>
    public double At(double energy)
    {
        double partner = Math.Abs(ExcitationEnergy - energy);
        double softer = Math.Min(energy, partner);
        return softer < SoftestPhoton ? Evaluate(ExcitationEnergy - SoftestPhoton) * softer / SoftestPhoton : Evaluate(energy);
    }

    private double Evaluate(double energy)
    {
        double amplitude = Vector128.Sum(Propagate(Vector128.Create(energy - 1, stateEnergy - energy)));
        double product = energy * Math.Abs(ExcitationEnergy - energy);
        return angularFactor * product * product * product * amplitude * amplitude;
    }

    // <state| r (H - E)^-1 r |1s>, summed while H - E is factored as U D U^T. Each step waits for a division, so a second E is free.
    private Vector128<double> Propagate(Vector128<double> energies)
    {
        Vector128<double> shift = Vector128.Create(kappa * kappa) + energies;
        Vector128<double> sum = default;
        Vector128<double> left = default;
        Vector128<double> right = default;
        Vector128<double> inversePivot = default;
        for (int k = overlapAbove.Length - 1; k >= 0; k--)
        {
            Vector128<double> coupling = -shift * overlapAbove[k];
            Vector128<double> multiplier = coupling * inversePivot;
            Vector128<double> diagonal = Vector128.Create(2 * ((kappa * (k + 2)) - 1)) - (shift * (k + 2) / kappa);
            inversePivot = Vector128<double>.One / (diagonal - (multiplier * coupling));
            left = Vector128.Create(dipoleFromState[k]) - (multiplier * left);
            right = Vector128.Create(dipoleFromGround[k]) - (multiplier * right);
            sum += left * right * inversePivot;
        }

        return sum;
    }

    // The integrals of S_k r u_nl, by the trapezoid rule in ln r, which converges exponentially.
    private double[] ProjectDipole(AtomicState state, int size)
    {
        const double Step = 1.0 / 32;
        var projections = new double[size];
        Span<double> basis = stackalloc double[size];
        Span<double> radial = stackalloc double[state.N - state.L];
        double outermost = (60 + (8 * state.N)) / (kappa + (1.0 / state.N));
        for (double r = outermost; r > 1e-4; r *= Math.Exp(-Step))
        {
            FillSturmians(1, 2 * kappa * r, basis);
            FillSturmians(state.L, 2 * r / state.N, radial);
            double weight = Step * r * r * radial[^1] / state.N;
            for (int k = 0; k < size; k++)
            {
                projections[k] += weight * basis[k];
            }
        }

        return projections;
    }

    // x^(l+1) exp(-x/2) L_k^(2l+1)(x), normalized with the weight 1/x. The bound state u_nl is the one of k = n - l - 1, over n.
    private static void FillSturmians(int l, double x, Span<double> values)
    {
        int order = (2 * l) + 1;
        double previous = 0;
        double link = 0;
        double current = Math.Pow(x, l + 1) * Math.Exp(-x / 2) / Math.Sqrt(MathNet.Numerics.SpecialFunctions.Factorial(order));
        for (int k = 0; k < values.Length; k++)
        {
            values[k] = current;
            double nextLink = Math.Sqrt((k + 1.0) * (k + 1 + order));

            // The recursion need not wait for this division.
            double inverseLink = 1 / nextLink;
            double next = ((((2 * k) + order + 1 - x) * current) - (link * previous)) * inverseLink;
            previous = current;
            current = next;
            link = nextLink;
        }
    }
}
