using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class PickerTests : RouterFixture
{
    [Test]
    public void Picking_a_device_launches_and_then_connects()
    {
        var page = Open();
        page.Query = """supportedAppTypes=WEB,ANDROID_TV&appParams={"a":1}""";
        page.Start();
        Router.Dialog!.Devices.Should().Equal(Tv.Name);

        Router.Dialog.Pick(Tv.Name);

        page.TakeHeard()
            .Should()
            .Equal("connection", "cast", "new_session", "update_session", "MEDIA_STATUS", "MEDIA_STATUS");
        page.SessionId.Should().Be(Tv.State.App!.SessionId);
        Router.Dialog.Should().BeNull();
        SentToDevices("LAUNCH")
            .Single()
            .Payload.Should()
            .Contain(
                """
                "language":"sv-SE","supportedAppTypes":["WEB","ANDROID_TV"],"appParams":{"a":1}
                """
            );
    }

    [Test]
    public void The_receiver_is_described_as_Chrome_describes_it()
    {
        var device = Network.AddDevice("Zoë's <TV>");
        var page = Open();
        page.Start();

        Router.Dialog!.Pick(device.Name);

        var receiver = page.Last("new_session").Object("receiver");
        receiver.Text("friendlyName").Should().Be("Zoë&#39;s &lt;TV&gt;");
        receiver.Array("capabilities")!.ToWire().Should().Be("""["video_out","audio_out"]""");
        receiver.Object("volume").Number("level").Should().Be(1);
        page.Last("receiver_action").Object("receiver")!["volume"].Should().BeNull();
    }

    [Test]
    public void A_request_is_rejected_for_each_of_Chromes_reasons()
    {
        var page = Open();
        page.Start(userGesture: false);
        page.Start();
        page.Start();
        Router.Dialog!.Dismiss();
        Tv.SwitchOff();
        page.Start();

        page.TakeHeard().Should().Equal("InvalidAccessError", "OperationError", "NotAllowedError", "NotFoundError");
    }

    [Test]
    public void A_refused_launch_fails_the_request()
    {
        Network.Faults.Refuse(new("LAUNCH"));

        Picked(Open()).TakeHeard().Should().Equal("UnknownError");
    }

    [TestCase("15000", 15)]
    [TestCase("900000", 120)]
    [TestCase("soon", 60)]
    public void A_launch_times_out_on_the_networks_clock(string launchTimeout, int seconds)
    {
        Network.Faults.Drop(new("LAUNCH"));
        var page = Open();
        page.Query = $"launchTimeout={launchTimeout}";
        Picked(page);

        Network.Advance(TimeSpan.FromSeconds(seconds - 1));
        page.TakeHeard().Should().BeEmpty();
        Network.Advance(TimeSpan.FromSeconds(1));
        page.TakeHeard().Should().Equal("UnknownError");
    }

    [Test]
    public void A_launch_fails_at_once_when_its_device_is_lost()
    {
        Network.Faults.Hold(new("LAUNCH"));
        var page = Picked(Open());

        Tv.DropLink();

        page.TakeHeard().Should().Equal("UnknownError");
    }

    [Test]
    public void A_held_new_session_keeps_the_page_connecting_and_nothing_overtakes_it()
    {
        var hold = Network.Faults.Hold(new("new_session"));
        var page = Picked(Open());
        Tv.Remote.SetVolume(0.25);
        page.TakeHeard().Should().Equal("connection", "cast");

        hold.Release();

        page.TakeHeard().Should().Equal("new_session", "update_session", "MEDIA_STATUS");
        page.Last("new_session").Object("receiver").Object("volume").Number("level").Should().Be(0.25);
    }

    [Test]
    public void A_refused_new_session_is_a_connection_error()
    {
        Network.Faults.Refuse(new("new_session"));

        Picked(Open()).TakeHeard().Should().Equal("connection", "cast", "close error");
    }

    [Test]
    public void A_page_that_is_still_connecting_is_told_when_the_app_goes()
    {
        Network.Faults.Hold(new("new_session"));
        var page = Picked(Open());

        Tv.CrashApp();

        page.TakeHeard().Should().Equal("connection", "cast", "close error");
    }

    [Test]
    public void Picking_another_device_first_stops_what_the_page_launched()
    {
        var bedroom = Network.AddDevice("Bedroom TV");
        var page = Casting();
        page.Start();
        Router.Dialog!.CastingTo.Should().Be(Tv.Name);

        Router.Dialog.Pick(bedroom.Name);

        page.TakeHeard()
            .Should()
            .Equal(
                "stop",
                "terminate",
                "connection",
                "cast",
                "new_session",
                "update_session",
                "MEDIA_STATUS",
                "MEDIA_STATUS"
            );
        Tv.State.App.Should().BeNull();
        page.SessionId.Should().Be(bedroom.State.App!.SessionId);
    }

    [Test]
    public void Stopping_from_the_dialog_warns_ends_and_cancels_the_request()
    {
        var page = Casting();
        page.Start();

        Router.Dialog!.StopCasting();

        page.TakeHeard().Should().Equal("stop", "terminate", "NotAllowedError");
    }

    [Test]
    public void The_menu_casts_and_stops_through_the_main_frames_default_request()
    {
        var page = Open();
        page.Watch();
        page.SetDefaultRequest();
        Open(origin: "https://embed.test").SetDefaultRequest(topFrame: false);

        Router.CastFromMenu("1", Tv.Name);
        Router.StopFromMenu(Tv.Name);

        page.TakeHeard()
            .Should()
            .Equal(
                "unavailable",
                "available",
                "connection",
                "cast",
                "new_session",
                "update_session",
                "MEDIA_STATUS",
                "MEDIA_STATUS",
                "stop",
                "terminate"
            );
    }

    [Test]
    public void The_dialog_closes_with_its_page()
    {
        var page = Open();
        page.Start();
        var dialog = Router.Dialog!;

        page.Connection.Dispose();

        Router.Dialog.Should().BeNull();
        dialog
            .Invoking(closed => closed.Dismiss())
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*has closed*");
    }

    [Test]
    public void Misuse_says_what_is_on_offer_and_leaves_the_dialog_open()
    {
        Open().Start();

        Router
            .Invoking(router => router.Dialog!.Pick("Attic"))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*\"Attic\"*offers: \"Kitchen TV\".");
        Router
            .Invoking(router => router.Dialog!.StopCasting())
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*not casting*");
        Router
            .Invoking(router => router.CastFromMenu("1", Tv.Name))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*not initialized*");
        Router
            .Invoking(router => router.StopFromMenu(Tv.Name))
            .Should()
            .Throw<InvalidOperationException>()
            .WithMessage("*nothing to stop*");
        Router.Dialog.Should().NotBeNull();
    }

    private ScriptedPage Picked(ScriptedPage page)
    {
        page.Start();
        Router.Dialog!.Pick(Tv.Name);
        return page;
    }
}
