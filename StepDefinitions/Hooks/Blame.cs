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
        if (error is UntestableException)
            return (CauseKind.Untestable, error.Message);
        if (error is BrowserLostException)
            return (CauseKind.BrowserLost, error.Message);

        // Reqnroll throws the error again, after which only the text of its stack trace has the first frames.
        var frames = (error.StackTrace ?? "").Split('\n', StringSplitOptions.TrimEntries);
        var theirs = tests
            .BindingAssemblies.Where(each => each != typeof(Blame).Assembly)
            .SelectMany(each => each.GetTypes())
            .ToList();
        bool IsTheirs(string frame) => theirs.Exists(type => IsIn(type.FullName, frame));
        var thrower = frames.FirstOrDefault(frame => IsTheirs(frame) || IsIn("CastAcceptance", frame));
        if (thrower is not null && IsTheirs(thrower) && error is not PendingStepException)
            return (null, $"{error}");

        // Reqnroll itself throws for a step that it cannot bind, and our public methods for a value that a step gave them.
        var isWrongStep =
            thrower is null
            || error is WrongStepException or PendingStepException
            || error.GetType() == typeof(ArgumentException);
        return isWrongStep ? (CauseKind.WrongStep, error.Message) : (CauseKind.OurBug, OurBug.Describe(error));
    }

    private static bool IsIn(string? name, string frame) => frame.StartsWith($"at {name}.", StringComparison.Ordinal);
}
