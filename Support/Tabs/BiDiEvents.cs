using CastAcceptance.FakeCast;
using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.BrowsingContext;
using OpenQA.Selenium.BiDi.Log;
using OpenQA.Selenium.BiDi.Network;
using OpenQA.Selenium.BiDi.Script;
using BiDiEvent = OpenQA.Selenium.BiDi.EventArgs;

namespace CastAcceptance.Support;

/// <summary>
/// Sorts a browser's BiDi events: documents that open, speak and close, log lines, and held requests.
/// </summary>
internal sealed class BiDiEvents(IBiDi bidi, string channel, OpenDocuments documents)
{
    private Task? listeningToResponses;

    public event Action<PageLogEntry>? Logged;

    public event Action<RequestData, string?>? RequestBlocked;

    /// <summary>A handler of one of these events threw: a fault of ours, which must not pass unseen.</summary>
    public event Action<Exception>? HandlerFailed;

    // One subscription, because only that keeps the events in order.
    public Task ListenAsync() =>
        bidi.SubscribeAsync<BiDiEvent>(
            [
                BrowsingContextEvent.ContextCreated,
                BrowsingContextEvent.ContextDestroyed,
                ScriptEvent.RealmDestroyed,
                ScriptEvent.Message,
                LogEvent.EntryAdded,
            ],
            HandleSafely
        );

    public Task ListenToRequestsAsync() => bidi.Network.BeforeRequestSent.SubscribeAsync(HandleSafely);

    /// <summary>Logs requests that fail. Hearing of every response takes time, so only a scheduled check does.</summary>
    public Task ListenToResponsesAsync() =>
        listeningToResponses ??= bidi.SubscribeAsync<BiDiEvent>(
            [NetworkEvent.ResponseStarted, NetworkEvent.FetchError],
            HandleSafely
        );

    // An exception would end the subscription for good, with only a log line.
    private void HandleSafely(BiDiEvent raised)
    {
        try
        {
            Handle(raised);
        }
        catch (Exception error)
        {
            HandlerFailed?.Invoke(error);
        }
    }

    private void Handle(BiDiEvent raised)
    {
        switch (raised)
        {
            case ContextCreatedEventArgs created:
                documents.AddContext(created);
                break;
            case ContextDestroyedEventArgs destroyed:
                documents.RemoveContext(destroyed.Context.Id);
                break;
            case RealmDestroyedEventArgs destroyed:
                documents.RemoveRealm(destroyed.Realm.Id);
                break;
            case MessageEventArgs { Data: StringRemoteValue text, Source.Context: { } context } message
                when message.Channel.Id == channel:
                documents.Hear(message.Source.Realm, context, text.Value);
                break;
            case EntryAddedEventArgs entry:
                Logged?.Invoke(Describe(entry));
                break;
            case ResponseStartedEventArgs { Response.Status: >= 400 and var status } answered:
                LogFailure(answered.Context, answered.Request, status, null);
                break;
            case FetchErrorEventArgs lost when !lost.ErrorText.Contains("ABORTED", StringComparison.Ordinal):
                LogFailure(lost.Context, lost.Request, null, lost.ErrorText);
                break;
            case BeforeRequestSentEventArgs { IsBlocked: true } request:
                RequestBlocked?.Invoke(
                    request.Request,
                    request.UserContext?.Id ?? documents.UserContextOf(request.Context)
                );
                break;
        }
    }

    private void LogFailure(BrowsingContext? context, RequestData request, int? status, string? error)
    {
        if (
            MediaUrl.Parse(request.Url) is { AbsolutePath: not "/favicon.ico" } url
            && new FailedRequest(url, status, error) is var failed
        )
        {
            Logged?.Invoke(
                new(documents.UserContextOf(context), "network", $"{failed}", IsException: false) { Request = failed }
            );
        }
    }

    private PageLogEntry Describe(EntryAddedEventArgs entry)
    {
        const string CaughtMark = "\u200b";
        var text = entry.Text ?? "";
        var isException =
            entry is JavascriptEntryAddedEventArgs
            || (entry.Level == Level.Error && text.Contains(CaughtMark, StringComparison.Ordinal));
        var place = entry is JavascriptEntryAddedEventArgs { StackTrace.CallFrames: [var top, ..] }
            ? $" ({top.Url}:{top.LineNumber + 1})"
            : "";
        return new(
            documents.UserContextOf(entry.Source.Context),
            entry.Level.ToString().ToLowerInvariant(),
            text.Replace(CaughtMark, "", StringComparison.Ordinal) + place,
            isException
        );
    }
}
