namespace CastAcceptance.Support;

/// <summary>What a page and its own receiver did before a failure, and which of the two to look at.</summary>
/// <param name="Cause">Set if a message that nobody heard explains the failure.</param>
internal sealed record Halves(IReadOnlyList<string> Lines, string? Advice, Cause? Cause)
{
    private const int MostLines = 3;
    private const int LongestMessage = 500;

    /// <param name="unheardByPage">A channel on which the receiver sent while the page had no listener.</param>
    public static Halves Of(
        DeviceHandle tv,
        HostedPlayer hosted,
        LatestAction action,
        EventSource subject,
        string? unheardByPage,
        Secrets secrets
    )
    {
        var (journal, listened) = (tv.Device.Network.Journal, hosted.App.Namespaces);
        var sent = tv.Orders.Where(entry => entry.From.EndsWith("browser", StringComparison.Ordinal)).ToList();
        var said = sent.ConvertAll(entry => Describe(entry, secrets));
        var did = journal.Entries.Where(entry =>
            entry.From == hosted.Page.Label
            || entry is { Boundary: Boundary.FromDevice, Namespace: CastNamespaces.Media }
                && PhoneMessage.Refusals.Contains(entry.Type)
        );
        var unheard = new CastTraffic(journal)
            .CustomChannels.Concat(sent.Select(entry => entry.Namespace!))
            .Distinct()
            .Except(listened)
            .ToList();
        var own = listened.Where(name =>
            name == CastNamespaces.Media || !name.StartsWith(CastNamespaces.Google, StringComparison.Ordinal)
        );
        var deaf = unheard.ConvertAll(channel =>
            $"The page sent on {channel}, and the receiver listens only on {Words.List(own)}."
        );

        // A message on one of the receiver's own channels may have been meant for another.
        var unused = own.Except([CastNamespaces.Media, .. sent.Select(entry => entry.Namespace)])
            .Where(_ =>
                deaf.Count == 0
                && sent is [.., { Namespace: not CastNamespaces.Media } latest]
                && latest.Sequence > action.Sequence
            );
        string[] lines =
        [
            .. Enumerable
                .Reverse(said)
                .Distinct()
                .Take(MostLines)
                .Reverse()
                .DefaultIfEmpty("nothing")
                .Select(text => $"The page sent: {text}"),
            .. did.TakeLast(MostLines)
                .Select(entry => entry.To is null ? entry.Summary : $"answered {entry.Summary}")
                .DefaultIfEmpty("played nothing")
                .Select(text => $"The receiver: {text}"),
            .. deaf.Select(text => $"Not heard: {text}"),
            .. unused.Select(channel =>
                $"Not used: The receiver also listens on {channel}, where the page has sent nothing."
            ),
            .. unheardByPage is null
                ? Array.Empty<string>()
                : [$"Not heard: The receiver sent on {unheardByPage}, and the page had no listener for that."],
        ];
        var hasAsked = tv
            .Orders.Concat(tv.Requests("SET_VOLUME", "STOP"))
            .Any(entry => entry.Sequence > action.Sequence);
        var hasTold = journal.Entries.Any(entry =>
            entry.Sequence > action.Sequence && entry.Boundary == Boundary.FromDevice
        );
        // A heartbeat is no news.
        var endsWithNews = said is [.., var last] && said.IndexOf(last) == said.Count - 1;
        var isInVain =
            subject == EventSource.Tv && deaf.Count > 0 && (!tv.HasBeenSentMedia || (action.WasOnPage && !hasAsked));
        var advice = subject switch
        {
            _ when isInVain => null,
            EventSource.Tv when action.WasOnPage && !hasAsked =>
                "Look at the page: it sent the receiver nothing for this.",
            EventSource.Tv when action.WasOnPage =>
                "Look at what the receiver did with the page's message. If that is as it should be, the page sent the wrong thing.",
            EventSource.Tv
                when action.LeftAloneSince > 0 && endsWithNews && sent[^1].Sequence > action.LeftAloneSince =>
                "Look at the page first: it sent its last message by itself.",
            EventSource.Tv => "Look at the receiver, and at what the page gave it to work with.",
            EventSource.Page when !hasTold => "Look at the receiver: it has told the page nothing of this.",
            EventSource.Page => "Look at the page, and at what it makes of the receiver's messages.",
            _ => null,
        };
        return new(
            lines,
            advice,
            isInVain
                ? new(
                    deaf[0],
                    "Give both halves the same namespace. A receiver must add its listeners before it starts."
                )
                : null
        );
    }

    // A token that has been cut short is no longer known for one.
    private static string Describe(JournalEntry entry, Secrets secrets)
    {
        var body = CastJson.Parse(entry.Payload);
        var text = body is null ? entry.Payload ?? "" : WithoutRoutine(body).ToWire();
        return Words.OneLine(Words.Cut(secrets.Hide(text), LongestMessage))
            + (entry.Namespace == CastNamespaces.Media ? "" : $" on {entry.Namespace}");
    }

    private static JsonObject WithoutRoutine(JsonObject message) =>
        new(
            message
                .Where(field => field is { Value: not null, Key: not ("requestId" or "sessionId" or "mediaSessionId") })
                .OrderBy(field => field.Key != "type")
                .ThenBy(field => field.Value!.ToJsonString().Length)
                .Select(field =>
                    KeyValuePair.Create(
                        field.Key,
                        field.Value is JsonObject inner ? WithoutRoutine(inner) : (JsonNode?)field.Value!.DeepClone()
                    )
                )
        );
}
