namespace CastAcceptance.Support;

/// <summary>
/// Finds the assertion exception of whichever test framework is running. FluentAssertions can do that too, but not in
/// the same way in its versions 7 and 8.
/// </summary>
internal static class TestFramework
{
    private static readonly string[] Exceptions =
    [
        "NUnit.Framework.AssertionException",
        "Microsoft.VisualStudio.TestTools.UnitTesting.AssertFailedException",
        "Xunit.Sdk.XunitException",
    ];

    private static readonly Lazy<Type> Failure = new(() =>
        Exceptions
            .SelectMany(name => AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetType(name)))
            .FirstOrDefault(type => type?.GetConstructor([typeof(string)]) is not null)
        ?? typeof(InvalidOperationException)
    );

    public static Exception Failed(string message) => (Exception)Activator.CreateInstance(Failure.Value, message)!;
}
