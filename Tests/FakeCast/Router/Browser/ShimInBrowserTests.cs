using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>
/// The SDK, the shim, the router and a device together. <c>CAST_Sender__Sdk</c> can name a folder with another SDK.
/// </summary>
internal sealed class ShimInBrowserTests : RouterFixture
{
    private static readonly SenderSdk Sdk =
        Environment.GetEnvironmentVariable("CAST_Sender__Sdk") is { } folder && Directory.Exists(folder)
            ? SenderSdk.FromFolder(folder)
            : SenderSdk.StandIn;

    private BrowserBridge? bridge;

    private BrowserBridge Browser => bridge ??= new BrowserBridge();

    [SetUp]
    public Task StartBrowser() => Browser.StartAsync(Sdk);

    [OneTimeTearDown]
    public async Task StopBrowser()
    {
        if (bridge is not null)
            await bridge.DisposeAsync();
    }

    [TestCase("plain")]
    [TestCase("framed")]
    [TestCase("strict")]
    [TestCase("twice")]
    public async Task A_page_casts_and_pauses_without_an_error(string page)
    {
        Assume.That(
            Sdk == SenderSdk.StandIn || page is "plain" or "framed",
            "Google's framework 1.0.14 predates Trusted Types, and cannot be loaded twice."
        );
        await CastAsync(page);

        await Browser.ClickAsync("#pause");

        await Browser.SeeAsync("[data-playerstate=PAUSED]");
        Tv.State.PlayerState.Should().Be(PlayerState.Paused);
        Browser.PageErrors.Should().BeEmpty();
    }

    [Test]
    public async Task A_reloaded_page_rejoins()
    {
        await CastAsync();

        await Browser.OpenAsync(Router, "https://player.test/plain");

        await Browser.SeeAsync("[data-session=SESSION_RESUMED][data-playerstate=PLAYING]");
    }

    [Test]
    public async Task The_session_resumes_when_a_lost_device_returns()
    {
        await CastAsync();

        Tv.DropLink();
        await Browser.SeeAsync("[data-session=SESSION_ENDED]");
        Tv.RestoreLink();

        await Browser.SeeAsync("[data-session=SESSION_RESUMED][data-ismedialoaded=true]");
    }

    [Test]
    public async Task The_page_follows_a_stream_transfer()
    {
        await CastAsync();

        Tv.TransferTo(Network.AddDevice("Bedroom TV"));

        await Browser.SeeAsync("[data-session=SESSION_RESUMED][data-device='Bedroom TV'][data-ismedialoaded=true]");
    }

    [Test]
    public async Task A_cast_from_the_menu_reaches_the_page_and_its_load_times_out_on_the_networks_clock()
    {
        var load = Network.Faults.Drop(new("LOAD"));
        await Browser.OpenAsync(Router, "https://player.test/plain");
        await Browser.SeeAsync("google-cast-launcher:visible");

        Router.CastFromMenu("tab", Tv.Name);
        await UntilAsync(() => load.Matches == 1);
        Network.Advance(TimeSpan.FromMinutes(10));

        await Browser.SeeAsync("[data-session=SESSION_STARTED][data-failure=timeout]");
    }

    [Test]
    public async Task An_insecure_page_cannot_cast_and_the_journal_says_why()
    {
        await Browser.OpenAsync(Router, "http://player.test/plain");

        await Browser.SeeAsync("[data-available=false]");
        await UntilAsync(() =>
            Network.Journal.Entries.Any(entry => entry.Summary.Contains("only on HTTPS or localhost"))
        );
    }

    private async Task CastAsync(string page = "plain")
    {
        await Browser.OpenAsync(Router, $"https://player.test/{page}");
        await Browser.ClickAsync("google-cast-launcher svg");
        await UntilAsync(() => Router.Dialog is not null);
        Router.Dialog!.Pick(Tv.Name);
        await Browser.SeeAsync("[data-session=SESSION_STARTED][data-playerstate=PLAYING]");
    }

    private async Task UntilAsync(Func<bool> condition) =>
        (await Network.WaitUntilAsync(condition, TimeSpan.FromSeconds(30)))
            .Should()
            .BeTrue(string.Join('\n', Network.Journal.Entries));
}
