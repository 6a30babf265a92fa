namespace Recombination.Core;

/// <summary>An input lies outside its allowed range. The parts let a front end restate the error in its own names.</summary>
public sealed class ValueOutOfRangeException : ArgumentOutOfRangeException
{
    internal ValueOutOfRangeException(string name, double value, string allowedRange, string? hint)
        : base(name, value, null)
    {
        Value = value;
        AllowedRange = allowedRange;
        Hint = hint;
    }

    /// <summary>The value that was refused.</summary>
    public double Value { get; }

    /// <summary>The allowed range in words, such as "0.2 to 1.5".</summary>
    public string AllowedRange { get; }

    /// <summary>A sentence on the likely slip, if there is one.</summary>
    public string? Hint { get; }

    /// <inheritdoc/>
    public override string Message => Describe(ParamName ?? "value");

    /// <summary>The one-line message, with the input called by another name, such as a flag or a key.</summary>
    public string Describe(string name) =>
        FormattableString.Invariant($"{name} = {Value} is outside the allowed range: {AllowedRange}. {Hint}").TrimEnd();
}
