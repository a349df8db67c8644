using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class JoiningTests : RouterFixture
{
    [TestCase("tab_and_origin_scoped", "1", "https://player.test", true)]
    [TestCase("tab_and_origin_scoped", "2", "https://player.test", false)]
    [TestCase("tab_and_origin_scoped", "1", "https://other.test", false)]
    [TestCase("origin_scoped", "2", "https://player.test", true)]
    [TestCase("origin_scoped", "1", "https://other.test", false)]
    [TestCase("page_scoped", "1", "https://player.test", false)]
    [TestCase("custom_controller_scoped", "1", "https://player.test", false)]
    public void Auto_join_follows_the_policy_after_the_first_page_has_gone(
        string policy,
        string tab,
        string origin,
        bool joins
    )
    {
        Casting(Open(policy: policy)).Connection.Dispose();
        var page = Open(tab, origin, policy);

        page.Join();

        page.TakeHeard().Should().Equal(joins ? ["connection", "new_session"] : ["NotFoundError"]);
        SentToDevices("CLOSE").Should().BeEmpty();
    }

    [Test]
    public void A_page_cannot_join_twice_or_join_another_app()
    {
        var page = Casting();
        var otherApp = new ScriptedPage(Router, page.Connection.Identity) { AppId = "ABCD1234" };

        page.Join();
        otherApp.Join($"cast-session_{page.SessionId}");

        page.TakeHeard().Should().Equal("NotFoundError");
        otherApp.TakeHeard().Should().Equal("NotFoundError");
    }

    [Test]
    public void Another_viewer_joins_by_id_but_not_automatically_and_is_given_the_media()
    {
        var first = Casting();
        first.Load();
        using var otherBrowser = new MediaRouter(Network, "other browser");
        var page = new ScriptedPage(otherBrowser, first.Connection.Identity);

        page.Join();
        page.Join($"cast-session_{first.SessionId}");

        page.TakeHeard().Should().Equal("NotFoundError", "connection", "new_session");
        page.Last("new_session")
            .Objects("media")
            .Single()
            .Object("media")
            .Text("contentId")
            .Should()
            .Be(ScriptedPage.Film);
    }

    [Test]
    public void Leaving_closes_every_page_whose_own_policy_links_it_to_the_leaver()
    {
        var leaver = Casting();
        var (linked, apart) = (Open("2", policy: "origin_scoped"), Open("3"));
        linked.Join();
        apart.Join($"cast-session_{leaver.SessionId}");

        leaver.Leave();

        leaver.TakeHeard().Should().Equal("leave_session #7", "close closed");
        (linked.IsConnected, apart.IsConnected).Should().Be((false, true));
        Tv.State.App.Should().NotBeNull();
    }

    [Test]
    public void A_page_scoped_leaver_is_answered_but_not_closed()
    {
        var page = Casting(Open(policy: "page_scoped"));

        page.Leave();

        page.TakeHeard().Should().Equal("leave_session #7");
        SentToDevices("CLOSE").Should().ContainSingle();
    }

    [Test]
    public void After_leaving_neither_the_page_nor_its_earlier_selves_count_for_auto_join()
    {
        var first = Casting();
        first.Load();
        first.Connection.Dispose();
        var reloaded = Open();
        reloaded.Join();
        reloaded.Leave();
        var page = Open();

        page.Join();

        page.TakeHeard().Should().Equal("NotFoundError");
    }

    [Test]
    public void A_stop_is_answered_before_every_page_is_terminated()
    {
        var page = Casting();
        var other = Open("2", policy: "origin_scoped");
        other.Join();

        page.Request("STOP");

        page.TakeHeard().Should().Equal("v2_message #7", "terminate");
        other.TakeHeard().Should().EndWith("terminate").And.NotContain("stop");
    }

    [Test]
    public void Another_app_taking_over_terminates_without_warning()
    {
        var page = Casting();

        Tv.TakeOver();

        page.TakeHeard().Should().Equal("terminate");
    }

    [TestCase("close", true)]
    [TestCase("terminate", false)]
    public void A_page_can_end_its_own_connection(string call, bool appRunsOn)
    {
        Casting().EndConnection(call);

        (Tv.State.App is not null).Should().Be(appRunsOn);
        Tv.State.Senders.Should().BeEmpty();
    }

    [Test]
    public void A_lost_device_terminates_and_its_session_can_be_resumed_when_it_returns()
    {
        var page = Open();
        page.Watch();
        Casting(page).Load();

        Tv.DropLink();
        Tv.RestoreLink();
        page.Join($"cast-session_{page.SessionId}");

        page.TakeHeard().Should().Equal("unavailable", "terminate", "available", "connection", "new_session");
        page.Last("new_session").Objects("media").Single().Text("playerState").Should().Be("PLAYING");
    }

    [Test]
    public void A_transfer_reports_devices_again_so_that_the_saved_session_is_looked_for()
    {
        var page = Open();
        page.Watch();
        Casting(page).Load();

        Tv.TransferTo(Network.AddDevice("Bedroom TV"));
        page.TakeHeard().Should().EndWith(["terminate", "unavailable", "available"]);
        page.Join($"cast-session_{page.SessionId}");

        page.Last("new_session").Object("receiver").Text("friendlyName").Should().Be("Bedroom TV");
    }

    [Test]
    public void The_app_plays_on_when_the_browser_quits()
    {
        Casting().Load();

        Router.Dispose();

        Tv.State.Senders.Should().BeEmpty();
        Tv.State.PlayerState.Should().Be(PlayerState.Playing);
    }
}
