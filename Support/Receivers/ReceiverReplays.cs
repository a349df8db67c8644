namespace CastAcceptance.Support;

/// <summary>Saves a scenario's receiver sessions, and replays files into receiver pages.</summary>
internal sealed class ReceiverReplays(
    HostedReceivers receivers,
    ScenarioBrowser browser,
    CastSettings settings,
    ResultsFolder results,
    Secrets secrets,
    Waiter waiter
)
{
    private readonly Dictionary<string, string> saved = [];
    private (ReceiverScenario File, Replay Replay)? latest;

    /// <summary>A relative name goes into the results, under "recordings". If it is taken, the file gets a number.</summary>
    public async Task SaveAsync(FakeChromecast device, string name)
    {
        var recorder = ((WebReceiver)(await receivers.LatestAsync(device)).Peer).Recorder;
        if (recorder.IsFull)
        {
            throw new WrongStepException(
                $"The session is longer than the limit of {SessionRecorder.MaxCharacters} characters."
            );
        }
        const string Unsaved = "The recording cannot be saved: ";
        var path = Path.GetFullPath(name, results.PathTo("recordings"));
        var file = UserFile.Require(Unsaved, () => RecordingFile.Create(path, secrets));
        UserFile.Require(Unsaved, () => file.Save(recorder.ToScenario()));
        saved[name] = file.Path;
    }

    /// <summary>
    /// Skips the idle lead-in, and returns when the last entry has been sent and the recorded replies have had their
    /// time.
    /// </summary>
    public async Task ReplayAsync(string name, string address, double speed)
    {
        var file = UserFile.Require("", () => Read(name));
        var patience = TimeSpan.FromSeconds(settings.Waiting.CheckSeconds);
        var replay = new Replay(
            file,
            new()
            {
                Speed = speed,
                SkipLeadIn = true,
                Patience = patience,
            }
        );
        using var peer = new ReplayPeer(replay, waiter.Changes.Raise);
        var never = new TaskCompletionSource().Task;
        receivers.Open("replayed receiver", peer, receivers.UrlOf(address), stopped: never, peer.Fail);
        await waiter.UntilAsync(
            new Expectation<ReplayPeer>($"The receiver at {address} did not open its IPC socket", "An open socket")
            {
                Look = () => Task.FromResult(peer),
                Holds = seen => seen.Running is not null,
                GivesUp = seen => seen.Problem is not null,
                Describe = seen => seen.Problem ?? "none",
            },
            receivers.ReadyLimit
        );
        await peer.Running!.WaitAsync(browser.Session.Lost);
        latest = (file, replay);
    }

    /// <summary>With no words, there must be no difference.</summary>
    public async Task ShouldDifferAsync(string? words)
    {
        if (latest is not var (file, replay))
        {
            throw new WrongStepException(
                "Nothing has been replayed yet. Begin with: When \"FILE\" is replayed into the receiver at \"URL\""
            );
        }

        if (!file.HasReplies)
        {
            throw new WrongStepException(
                "That file holds no replies to compare with. "
                    + "Record it again with this suite, or with fakecast serve --record."
            );
        }

        await waiter.SettleAsync();
        await waiter.CheckNowAsync(
            new Expectation<IReadOnlyList<string>>(
                words is null
                    ? "The receiver did not answer as in the recording"
                    : "The receiver did not differ from the recording in that way",
                words is null ? "The same replies, apart from times and ids" : $"A difference that mentions \"{words}\""
            )
            {
                Look = () => Task.FromResult(replay.Differences),
                Holds = found => words is null ? found.Count == 0 : found.Any(line => line.Contains(words)),
                Describe = found => Words.Lines([$"Differences: {found.Count}", .. found.Take(20)]),
            }
        );
    }

    private ReceiverScenario Read(string name)
    {
        var path = saved.GetValueOrDefault(name)
            ?? UserFile.Find(settings.Folder, name)
            ?? UserFile.Find(settings.PathTo(settings.Stubs.Folder), name);
        return ReceiverScenario.Load(path ?? settings.PathTo(name));
    }
}
