using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Loads from a <see cref="MediaServer"/> on a TV with strict media.</summary>
public abstract class ProbeFixture
{
    private protected MediaServer Server { get; private set; } = null!;

    [SetUp]
    public void StartServer() => Server = new MediaServer();

    [TearDown]
    public void StopServer() => Server.Dispose();

    /// <summary>What the TV does once the load has worked or failed.</summary>
    private protected async Task<DeviceState> LoadAsync(
        string address,
        string? contentType = null,
        string extra = "{}",
        string request = "{}"
    )
    {
        using var room = await LivingRoom.LaunchedAsync(new() { MediaHandler = Server });
        var media = LivingRoom
            .Json(extra)
            .With("contentId", address.StartsWith('/') ? MediaServer.Host + address : address)
            .With("contentType", contentType);

        await room.Phone.RequestAsync(
            CastNamespaces.Media,
            LivingRoom.Json(request).With("type", "LOAD").With("media", media)
        );

        room.Network.Journal.Problems.Should().BeEmpty();
        return room.Tv.State;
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
