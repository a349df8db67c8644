namespace CastAcceptance.FakeCast;

/// <summary>Tells pages whether some device can run their app.</summary>
internal sealed class Availability(MediaRouter router)
{
    private readonly List<Watcher> watchers = [];
    private readonly Dictionary<PageConnection, BrowserSession> lastEnded = [];

    public void Watch(PresentationCall call)
    {
        var isKnown = watchers.Exists(other => other.Call.Source.Url == call.Source.Url);
        watchers.Add(new Watcher(call));

        // Chrome's first word on an address that is new to it is always that there is no device.
        if (!isKnown)
            watchers[^1].Report(false);
        foreach (var sink in router.Sinks)
            sink.QueryAvailability(call.Source.AppId);
        Report();
    }

    /// <summary>Asks every device again, because one has come or gone or has gained an app.</summary>
    public void Refresh()
    {
        foreach (var appId in watchers.Select(watcher => watcher.Call.Source.AppId).Distinct())
        {
            foreach (var sink in router.Sinks)
                sink.QueryAvailability(appId);
        }

        Report();
    }

    public void Report()
    {
        foreach (var watcher in watchers)
        {
            var answers = router.Sinks.Select(sink => sink.Suits(watcher.Call.Source)).ToList();
            if (answers.Contains(true) || !answers.Contains(null))
                watcher.Report(answers.Contains(true));
        }
    }

    public void Remember(PageConnection page, BrowserSession ended) => lastEnded[page] = ended;

    /// <summary>
    /// Assumed: a page finds a transferred session through <c>resumeSavedSession</c>, which looks only when
    /// devices are reported again. So availability goes off and on for a page whose session has moved.
    /// </summary>
    public void RevealTransfers()
    {
        foreach (var (page, ended) in lastEnded.ToList())
        {
            var sameSession = router.Sessions.Where(session => session.App.SessionId == ended.App.SessionId);
            if (sameSession.All(session => session.Sink.Device == ended.Sink.Device))
                continue;

            lastEnded.Remove(page);
            foreach (var watcher in watchers.Where(watcher => watcher.Call.Page == page))
                watcher.Report(false);
        }

        Report();
    }

    public void Forget(PageConnection page)
    {
        watchers.RemoveAll(watcher => watcher.Call.Page == page);
        lastEnded.Remove(page);
    }

    private sealed class Watcher(PresentationCall call)
    {
        private bool? reported;

        public PresentationCall Call => call;

        public void Report(bool available)
        {
            if (reported == available)
                return;
            reported = available;
            call.Page.SendEvent("availability", new() { ["id"] = call.Id, ["value"] = available });
        }
    }
}
