using System.Reflection;
using static System.FormattableString;

namespace Recombination;

/// <summary>
/// Stands between the integrator and the parts that callers wrote. What they throw, and any impossible rate, becomes a
/// <see cref="CallbackException"/> that says where. They are spared the states that no gas has, to which a trial step may stray.
/// </summary>
internal static class CallersParts
{
    private static readonly Assembly Ours = typeof(IModelPart).Assembly;

    public static bool IsCallers(IModelPart part) => part.GetType().Assembly != Ours;

    /// <summary>Whether H(z) is abrupt, or a caller's part may hold a burst that long steps would miss.</summary>
    public static bool MayChangeAbruptly(SolveContext context) =>
        !context.Universe.HasSmoothExpansion || context.Model.Parts.Any(part => part is EnergySource || IsCallers(part));

    /// <summary>Whether a state is one that a gas can have. Any other only fails the step that tried it.</summary>
    public static bool IsPossible(in Epoch epoch, in Gas gas) =>
        gas.Electrons > 1e-30 && gas.NeutralHydrogen > 1e-100 && gas.TemperatureRatio * epoch.RadiationTemperature is > 1e-20 and < 1e20;

    public static bool IsFault(Exception error) => error is not (OperationCanceledException or CallbackException);

    public static string Where(in Epoch epoch, in Gas gas) =>
        Invariant($"z = {epoch.Redshift:G6}, x_e = {gas.Electrons:G6}, T_m = {gas.TemperatureRatio * epoch.RadiationTemperature:G6} K");

    public static CallbackException Threw(IModelPart part, string where, Exception error) =>
        new($"The part \"{part.Description}\" threw at {where}: {error.Message}", error);

    public static CallbackException Gave(IModelPart part, FormattableString rates, string where, string rule) =>
        new($"The part \"{part.Description}\" gave {Invariant(rates)} at {where}; {rule}.");

    /// <summary>What a part makes when it is set up or refined.</summary>
    public static T Call<T>(IModelPart part, Func<T> make)
    {
        try
        {
            return make() ?? throw new CallbackException($"The part \"{part.Description}\" returned null.");
        }
        catch (Exception error) when (IsCallers(part) && IsFault(error))
        {
            throw new CallbackException($"The part \"{part.Description}\" threw: {error.Message}", error);
        }
    }

    public static IKinetics Kinetics(IModelPart part, Func<SolveContext, IKinetics> create, SolveContext context) =>
        IsCallers(part) ? new CallersKinetics(part, Call(part, () => create(context))) : create(context);

    public static IEffectiveRates Guarded(IEffectiveRates part) => IsCallers(part) ? new CallersRates(part) : part;

    public static IRateCorrection Guarded(IRateCorrection part) => IsCallers(part) ? new CallersCorrection(part) : part;

    public static IGroundChannel Guarded(IGroundChannel part) => IsCallers(part) ? new CallersChannel(part) : part;

    public static InjectionRates Injection(IGasProcess process, in Epoch epoch, in Gas gas)
    {
        if (!(gas.Electrons > 1e-30 && gas.TemperatureRatio * epoch.RadiationTemperature is > 1e-20 and < 1e20))
        {
            return new InjectionRates(double.NaN, double.NaN);
        }

        InjectionRates rates;
        try
        {
            rates = process.At(epoch, gas);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new CallbackException($"{Subject(process)} threw at {Where(epoch, gas)}: {error.Message}", error);
        }

        (double heating, double ionization) = rates;
        if (!(double.IsFinite(heating) && double.IsFinite(ionization) && ionization >= 0))
        {
            throw new CallbackException(
                Invariant($"{Subject(process)} gave heating {heating} and ionization {ionization} at {Where(epoch, gas)}; ")
                + "both must be finite, and the second not negative.");
        }

        return rates;

        static string Subject(IGasProcess process) =>
            process is EnergySource { Role: not null } ? "The energy injection" : $"The energy injection \"{process.Description}\"";
    }

    public static double Escape(IEscapeProbability part, int shell, double depth, in Epoch epoch, in Gas gas)
    {
        if (!double.IsFinite(depth) || !IsPossible(epoch, gas))
        {
            return double.NaN;
        }

        double probability;
        try
        {
            probability = part.Probability(shell, depth, epoch, gas);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new CallbackException(Invariant($"The escape probability threw at tau = {depth:G6}: {error.Message}"), error);
        }

        if (probability is not (>= 0 and <= 1))
        {
            throw new CallbackException(
                Invariant($"The escape probability was {probability} at tau = {depth:G6}; it must be from 0 to 1."));
        }

        return probability;
    }
}
