namespace CastAcceptance.Support;

/// <summary>Why a receiver page will never say that it is ready.</summary>
/// <param name="IsItsOwn">False if the address or this machine is at fault, and not the receiver.</param>
internal sealed record StartTrouble(string Cause, string Advice, bool IsItsOwn = false);

/// <summary>Watches a receiver page start, so that one which has given up is not waited for.</summary>
internal sealed class StartWatch
{
    /// <summary>How long a page that has loaded may do nothing, before that is taken for its last word.</summary>
    private static readonly TimeSpan IdleTimeout = TimeSpan.FromSeconds(2);

    private IdleTimer? idle;
    private Start? last;

    /// <summary>Null while it may yet start.</summary>
    /// <param name="page">Null before the device has opened one.</param>
    /// <param name="isOver">Whether the device has given it up.</param>
    public async Task<StartTrouble?> LookAsync(ReceiverTab? page, bool isOver)
    {
        if (page is not { Peer: WebReceiver app })
            return null;
        if (page.OpenProblem is { } problem)
        {
            return new(
                $"The receiver at {app.Page} cannot be opened: {problem.TrimEnd('.')}.",
                "Check the address, and that this machine can reach it."
            );
        }

        if (page.Tab is { Top: { } top } tab && await tab.QueryAsync<Start>(top, "receiverStart") is { } seen)
            last = seen;

        idle ??= new(
            async () => last is { IsLoaded: true } ? await page.ReadActivityAsync() : null,
            TimeProvider.System
        );
        await idle.UpdateAsync();
        var isStill = isOver || idle.Elapsed >= IdleTimeout;
        return last switch
        {
            { SdkUrl: { } sdk, HasSdk: false } when isOver || last.IsLoaded => new(
                $"The receiver at {app.Page} could not fetch Google's SDK from {sdk.Split('?')[0]}.",
                "That is no fault of the receiver's. Let this machine reach that host, or set Receiver:Sdk to a folder with a copy."
            ),
            _ when isStill && page.Log.Exceptions is [var thrown, ..] => new(
                $"The receiver threw an error while it started: {FailureMessage.OneLine(thrown)}",
                "On a TV it would never get past its loading screen.",
                IsItsOwn: true
            ),
            { HasSdk: false } when isStill && !page.HasSocket => new(
                $"The page at {app.Page} is no receiver: it loads no receiver SDK, and does not call the device.",
                "Give the address that the Cast console has for the app. A sender's page goes in -Url."
            ),
            _ => null,
        };
    }

    private sealed record Start(bool IsLoaded, string? SdkUrl, bool HasSdk);
}
