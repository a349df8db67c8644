using System.Reflection;
using CastAcceptance.Browsing.Tabs;

namespace CastAcceptance.StepDefinitions;

/// <summary>Sorts what a scenario threw into the three errors. Only a failed check may become a verdict.</summary>
internal sealed class Blame(ITestRunnerManager tests)
{
    /// <summary>The kind is null for a failed check, and for whatever a team's own code throws, since that is how it checks.</summary>
    public (CauseKind? Kind, string Reason) For(Exception error)
    {
        if (error is CheckFailedException or NUnit.Framework.ResultStateException)
            return (null, error.Message);
        if (error is BrowserLostException)
            return (CauseKind.BrowserLost, error.Message);

        var thrower = new StackTrace(error)
            .GetFrames()
            .Select(frame => frame.GetMethod()?.Module.Assembly)
            .FirstOrDefault(each => IsTheirs(each) || IsOurs(each));
        if (IsTheirs(thrower) && error is not PendingStepException)
            return (null, $"{error}");

        // Reqnroll itself throws for a step that it cannot bind, and our public methods for a value that a step gave them.
        var isWrongStep =
            thrower is null
            || error is WrongStepException or PendingStepException
            || error.GetType() == typeof(ArgumentException);
        return isWrongStep ? (CauseKind.WrongStep, error.Message) : (CauseKind.OurBug, OurBug.Describe(error));
    }

    private static bool IsOurs(Assembly? assembly) =>
        assembly?.FullName?.StartsWith("CastAcceptance.", StringComparison.Ordinal) == true;

    private bool IsTheirs(Assembly? assembly) =>
        assembly != typeof(Blame).Assembly && tests.BindingAssemblies.Contains(assembly);
}
