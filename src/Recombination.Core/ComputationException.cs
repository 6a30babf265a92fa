namespace Recombination.Core;

/// <summary>A computation on valid input could not give an answer that it can vouch for.</summary>
public class ComputationException : Exception
{
    internal ComputationException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}

/// <summary>An iteration or an integration did not reach its tolerance within its bound on work.</summary>
public sealed class ConvergenceException : ComputationException
{
    internal ConvergenceException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}

/// <summary>A function supplied by the caller threw (see the inner exception) or returned an impossible value.</summary>
public sealed class CallbackException : ComputationException
{
    internal CallbackException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
