using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>
/// Loads from a <see cref="MediaServer"/> on a TV with strict media. Under -Long each test runs once more, and Shaka
/// Player must then agree on every stream that the test gave to the default receiver. A test whose description
/// begins "Unlike Shaka" says why they may differ.
/// </summary>
[TestFixture(false)]
[TestFixture(true, Category = LongAttribute.Category)]
public abstract class ProbeFixture(bool asksShaka) : IDisposable
{
    private readonly List<(MediaServer Server, ShakaLoad Load, string? Failure)> judged = [];
    private readonly ShakaPlayer shaka = new();

    private protected MediaServer Server { get; private set; } = null!;

    private protected CastNetworkOptions Options { get; set; } = null!;

    public void Dispose()
    {
        shaka.Dispose();
        GC.SuppressFinalize(this);
    }

    [SetUp]
    public void StartServer()
    {
        judged.Clear();
        Options = new() { MediaHandler = Server = new MediaServer(), RetryPause = TimeSpan.Zero };
    }

    [TearDown]
    public async Task CompareWithShaka()
    {
        Server.Dispose();
        var isUnlike = TestContext
            .CurrentContext.Test.AllPropertyValues("Description")
            .Any(each => $"{each}".StartsWith("Unlike Shaka", StringComparison.Ordinal));
        foreach (var (server, load, failure) in judged.Where(_ => asksShaka && !isUnlike))
        {
            var said = await Task.WhenAll(
                ShakaPlayer.Versions.Select(version => shaka.TryAsync(version, () => server, load, failure is null))
            );
            said.Select(each => each == ShakaPlayer.Plays)
                .Should()
                .AllBeEquivalentTo(failure is null, $"Shaka says {string.Join(" and ", said)}, and we say {failure}");
        }
    }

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

        Note(media, LivingRoom.Json(request).Number("currentTime"), room.Tv.State.LastLoadFailure);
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
        var found = await new MediaInspector(network.Media, tv, new() { ["media"] = media }).FetchAsync(default);
        if (appId is null && model is null)
            Note(media, null, found.Failure?.Why);
        return found;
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

    private void Note(JsonObject media, double? start, string? failure)
    {
        var hasWebVtt = SubtitleProbe.SideLoaded(media).Any(SubtitleProbe.IsWebVtt);
        if (Options.HlsPlayer == HlsPlayer.Shaka && MediaUrl.Parse(media.Url()!) is not null)
        {
            judged.Add(
                (Server.Copy(), new(media.Url()!, media.Text("contentType"), start, NeedsCors: hasWebVtt), failure)
            );
        }
    }
}
