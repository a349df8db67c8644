using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Loads from a <see cref="MediaServer"/> on a TV with strict media.</summary>
public abstract class ProbeFixture
{
    private protected MediaServer Server { get; private set; } = null!;

    private protected CastNetworkOptions Options { get; set; } = null!;

    [SetUp]
    public void StartServer() => Options = new() { MediaHandler = Server = new MediaServer() };

    [TearDown]
    public void StopServer() => Server.Dispose();

    /// <summary>What the TV does once the load has worked or failed.</summary>
    private protected async Task<DeviceState> LoadAsync(
        string address,
        string? contentType = null,
        string extra = "{}",
        string request = "{}",
        Func<LivingRoom, Task>? then = null
    )
    {
        using var room = await LivingRoom.LaunchedAsync(Options);
        var media = LivingRoom
            .Json(extra)
            .With("contentId", address.StartsWith('/') ? MediaServer.Host + address : address)
            .With("contentType", contentType);

        await room.Phone.RequestAsync(
            CastNamespaces.Media,
            LivingRoom.Json(request).With("type", "LOAD").With("media", media)
        );

        await (then?.Invoke(room) ?? Task.CompletedTask);
        room.Network.Journal.Problems.Should().BeEmpty();
        return room.Tv.State;
    }

    /// <summary>The verdict itself, for an app that need not be the default one.</summary>
    private protected async Task<Inspection> InspectAsync(string path, string? appId = null, string? model = null)
    {
        using var network = new CastNetwork(Options);
        var tv = new PlayingTv(
            appId ?? FakeChromecast.DefaultMediaReceiverAppId,
            DeviceModel.Named(model),
            HlsPlayer.Shaka
        );
        var media = LivingRoom.Json("{}").With("contentId", MediaServer.Host + path);
        return await new MediaInspector(network.Media, tv, new() { ["media"] = media }).FetchAsync(default);
    }

    private protected static void ShouldPlay(DeviceState state, double? seconds)
    {
        state.LastLoadFailure.Should().BeNull();
        state.PlayerState.Should().Be(PlayerState.Playing);
        (state.Duration?.TotalSeconds).Should().BeApproximately(seconds, 0.3);
    }

    private protected static void ShouldFail(DeviceState state, string why)
    {
        state.LastLoadFailure.Should().Match(why);
        state.IdleReason.Should().Be(IdleReason.Error);
    }
}
