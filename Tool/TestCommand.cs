using CastAcceptance.StepDefinitions;
using NUnit.Framework;

[assembly: Parallelizable(ParallelScope.Children)]

namespace CastAcceptance.Tool;

/// <summary><c>fakecast test [FILE or FOLDER…]</c>. This assembly holds the ready-made suite, and the runner reads the options.</summary>
internal static class TestCommand
{
    public const string Name = "test";

    /// <summary>For the list of commands.</summary>
    public static Command Create() => new(Name, "Test a web player's Cast button, its receiver, or both.");

    public static Task<int> RunAsync(string[] arguments) =>
        CastRunner.RunAsync(typeof(TestCommand).Assembly, arguments, verb: Name);
}
