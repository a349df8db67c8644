namespace CastAcceptance.Support;

/// <summary>The ready-made suite's own actions on the receiver that Receiver:Url names.</summary>
internal sealed class AnyReceiver(
    CastSettings settings,
    FailedStarts failedStarts,
    ScenarioVerdict verdict,
    HostedReceivers receivers,
    ReceiverLauncher launcher,
    PhoneMedia phone,
    ScenarioBrowser browser,
    DeviceList devices,
    Waiter waiter
)
{
    public const string Tag = "any-receiver";
    public const string NoneNamed =
        "No receiver is named. Give its address with -Receiver, or in the setting Receiver:Url.";

    private const string AppId = "CA57ACCE";
    private const string Film = "film.mp4";
    private const string OwnIds =
        "If the receiver takes only its own content ids, put a load request that it takes in Receiver:Load.";

    private readonly JsonObject? own = ConfiguredLoad.Read(settings);

    public bool HasConfiguredLoad => own is not null;

    public async Task StartAsync(FakeChromecast device)
    {
        await LaunchAsync(device);
        await launcher.JoinAsync();
    }

    /// <summary>Returns once it has said that it is ready.</summary>
    public async Task LaunchAsync(FakeChromecast device)
    {
        receivers.Host(AppId, settings.Receiver.Url ?? throw waiter.Skip(NoneNamed));
        var started = TimeProvider.System.GetTimestamp();
        if (failedStarts.TryGetValue(device.Kind, out var cause))
        {
            verdict.Cause = cause;
            waiter.Fail($"{cause}\nAn earlier scenario found this, so this one did not run.");
        }

        try
        {
            await launcher.LaunchAsync(device, AppId, mayStopRun: !settings.Policy.BlamesOutages);
        }
        catch when (verdict.Cause is not null)
        {
            failedStarts[device.Kind] = verdict.Cause;
            throw;
        }

        if (settings.Policy.EndsIdleWaits)
            waiter.EndEarlyWhenIdle(TimeProvider.System.GetElapsedTime(started));
    }

    /// <summary>The team's own programme, or else our film.</summary>
    public void Load(Action<JsonObject>? change = null)
    {
        var request = own?.Copy() ?? phone.LoadOf(Film);
        change?.Invoke(request);
        phone.Load(request);
    }

    /// <summary>What makes a receiver ask its APIs: a programme of its own, or else an id that is no URL.</summary>
    public void LoadById() =>
        Load(request => request.With("media", HasConfiguredLoad ? request["media"] : Unknown("no-such-programme")));

    public void LoadMissing() =>
        Load(request =>
            request.With("media", HasConfiguredLoad ? Unknown("no-such-programme") : phone.MediaAt("missing.mp4"))
        );

    public async Task PlayAsync()
    {
        Load(request => request["autoplay"] = true);
        await AwaitLoadAsync();
        await AwaitPlayingAsync();
    }

    public async Task AwaitPlayingAsync() =>
        await new ReceiverChecks(await receivers.LatestAsync(null), waiter).ShouldPlayAsync();

    public async Task AwaitLoadAsync()
    {
        // A receiver that turns a URL down unseen and on purpose is not broken. We lack a setting.
        var answer = await phone.AnswerToLoadAsync();
        var isRefused = answer.Type == "LOAD_FAILED" && answer.Json.Text("reason") != "APP_ERROR";
        var isUnseen = !HasConfiguredLoad && !browser.Clips.WereFetched && receivers.All[^1].Log.Exceptions is [];
        if (isRefused && isUnseen && !settings.Policy.BlamesOutages)
        {
            throw new SetupException(
                $"The receiver refused our clip without fetching it: {ErrorCodes.Describe(answer.Json!)}. {OwnIds}\n{browser.Writes?.Advice}".TrimEnd()
            );
        }

        await phone.ShouldHaveLoadedAsync(
            worked: true,
            HasConfiguredLoad ? "Check that Receiver:Load names a programme that exists." : OwnIds
        );
    }

    /// <summary>Skips the scenario unless this much of the programme is left. Our film is long enough for all.</summary>
    public void RequireLength(TimeSpan least)
    {
        var tv = devices.Default.State;
        if (HasConfiguredLoad && (tv.IsLive || !(tv.Duration - tv.Position >= least)))
            throw waiter.Skip($"The programme in Receiver:Load is live, or lasts under {Words.Time(least)}.");
    }

    public async Task RequireCommandAsync(MediaCommand command)
    {
        await AwaitLoadAsync();
        await waiter.SettleAsync();
        if (!command.IsIn(phone.OfferedCommands))
            throw waiter.Skip($"The receiver does not offer the command \"{command.Name}\".");
    }

    public Task PlayToEndAsync() =>
        devices.PassAsync(
            devices.Default.State is { Duration: { } length } state
                ? length - state.Position + TimeSpan.FromSeconds(2)
                : throw waiter.Skip("The programme has no known length.")
        );

    private static JsonObject Unknown(string id) =>
        new()
        {
            ["contentId"] = id,
            ["contentType"] = "video/mp4",
            ["streamType"] = "BUFFERED",
        };
}
