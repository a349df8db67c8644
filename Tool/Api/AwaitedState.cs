namespace CastAcceptance.Tool;

/// <summary>A state to wait for. Every part that is given must hold at once.</summary>
internal sealed record AwaitedState(
    PlayerState? PlayerState = null,
    IdleReason? IdleReason = null,
    string? Title = null,
    string? AppId = null,
    bool? HasApp = null,
    bool? IsReachable = null,
    bool? IsInAd = null,
    bool? Muted = null,
    [property: Description("The device's volume, to within 0.005.")] double? Volume = null,
    int? QueueLength = null,
    int? SenderCount = null,
    [property: Description("Real time, at most 300.")] double TimeoutSeconds = 5
)
{
    private const double MaxTimeoutSeconds = 300;

    public async Task<DeviceState> WaitAsync(CastNetwork network, FakeChromecast device, CancellationToken cancellation)
    {
        var timeout = ApiException.RequireTime(TimeoutSeconds, "timeoutSeconds", MaxTimeoutSeconds);
        var namesSomething = this != new AwaitedState(TimeoutSeconds: TimeoutSeconds);
        ApiException.Require(namesSomething, "Name something to wait for, such as \"playerState\".");

        var seen = device.State;
        if (await network.WaitUntilAsync(() => Matches(seen = device.State), timeout, cancellation))
            return seen;

        // Not 408, which browsers and HTTP clients answer by sending the request again.
        var limit = TimeoutSeconds.ToString(CultureInfo.InvariantCulture);
        throw ApiException.Conflict(
            $"\"{device.Name}\" did not reach {Describe()} within {limit} s. Last seen: {seen}."
        );
    }

    private static bool Fits<T>(T wanted, T actual) => wanted is null || wanted.Equals(actual);

    private bool Matches(DeviceState state) =>
        Fits(PlayerState, state.PlayerState)
        && Fits(IdleReason, state.IdleReason)
        && Fits(Title, state.Title)
        && Fits(AppId, state.App?.AppId)
        && Fits(HasApp, state.App is not null)
        && Fits(IsReachable, state.IsReachable)
        && Fits(IsInAd, state.AdBreak is not null)
        && Fits(Muted, state.Volume.Muted)
        && Fits(QueueLength, state.Queue.Count)
        && Fits(SenderCount, state.Senders.Count)
        && (Volume is not { } level || Math.Abs(level - state.Volume.Level) < 0.005);

    private string Describe()
    {
        var parts = JsonSerializer.SerializeToNode(this, ApiJson.Options)!.AsObject();
        var given = parts.Where(part => part is { Value: not null, Key: not "timeoutSeconds" });
        return string.Join(", ", given.Select(part => $"{part.Key} {part.Value!.ToWire()}"));
    }
}
