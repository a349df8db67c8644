// Users catch this by the namespace of the package that they reference.
namespace CastAcceptance.Support;

/// <summary>A run cannot start. The message says why and what to do, and needs no stack trace.</summary>
public sealed class SetupException : Exception
{
    internal SetupException(string message, Exception? cause = null)
        : base(message, cause) { }
}
