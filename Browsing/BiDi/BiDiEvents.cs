using OpenQA.Selenium.BiDi;
using OpenQA.Selenium.BiDi.BrowsingContext;
using OpenQA.Selenium.BiDi.Log;
using OpenQA.Selenium.BiDi.Network;
using OpenQA.Selenium.BiDi.Script;
using BiDiEvent = OpenQA.Selenium.BiDi.EventArgs;

namespace CastAcceptance.Browsing.BiDi;

/// <summary>Sorts a browser's BiDi events: documents that open, speak and close, log lines, and held requests.</summary>
internal sealed class BiDiEvents(IBiDi bidi, string channel, BrowserEvents events)
{
    private readonly OpenDocuments documents = events.Documents;

    public event Action<RequestData, string?>? RequestBlocked;

    // One subscription, because only that keeps the events in order.
    public Task ListenAsync() =>
        bidi.SubscribeAsync<BiDiEvent>(
            [
                BrowsingContextEvent.ContextCreated,
                BrowsingContextEvent.ContextDestroyed,
                ScriptEvent.RealmDestroyed,
                ScriptEvent.Message,
                LogEvent.EntryAdded,
                NetworkEvent.ResponseStarted,
                NetworkEvent.FetchError,
            ],
            HandleSafely
        );

    public Task ListenToRequestsAsync() => bidi.Network.BeforeRequestSent.SubscribeAsync(HandleSafely);

    // An exception would end the subscription for good, with only a log line.
    private void HandleSafely(BiDiEvent raised)
    {
        try
        {
            Handle(raised);
        }
        catch (Exception error)
        {
            events.Fail(error);
        }
    }

    private void Handle(BiDiEvent raised)
    {
        switch (raised)
        {
            case ContextCreatedEventArgs created:
                documents.AddContext(created.Context.Id, created.Parent?.Id, created.UserContext.Id);
                break;
            case ContextDestroyedEventArgs destroyed:
                documents.RemoveContext(destroyed.Context.Id);
                break;
            case RealmDestroyedEventArgs destroyed:
                documents.RemoveRealm(destroyed.Realm.Id);
                break;
            case MessageEventArgs { Data: StringRemoteValue text, Source.Context: { } context } message
                when message.Channel.Id == channel:
                documents.Receive(message.Source.Realm.Id, context.Id, text.Value);
                break;
            case JavascriptEntryAddedEventArgs thrown:
                var calls = thrown.StackTrace?.CallFrames.Select(call => (call.Url, call.LineNumber));
                events.LogException(UserContextOf(thrown.Source.Context), thrown.Text ?? "", calls ?? []);
                break;
            case EntryAddedEventArgs entry:
                events.Log(UserContextOf(entry.Source.Context), $"{entry.Level}".ToLowerInvariant(), entry.Text ?? "");
                break;
            case ResponseStartedEventArgs { Request: var request, Response.Status: var status } answered:
                events.Finish(UserContextOf(answered.Context), Describe(request), status, null);
                break;
            case FetchErrorEventArgs { Request: var request } lost:
                events.Finish(UserContextOf(lost.Context), Describe(request), null, lost.ErrorText);
                break;
            case BeforeRequestSentEventArgs { IsBlocked: true } request:
                RequestBlocked?.Invoke(request.Request, request.UserContext?.Id ?? UserContextOf(request.Context));
                break;
        }
    }

    private static SeenRequest Describe(RequestData request) =>
        new(
            request.Method,
            request.Url,
            [
                .. request.Headers.Select(each =>
                    KeyValuePair.Create(each.Name, (each.Value as StringBytesValue)?.Value ?? "")
                ),
            ]
        );

    private string? UserContextOf(BrowsingContext? context) => documents.UserContextOf(context?.Id ?? "");
}
