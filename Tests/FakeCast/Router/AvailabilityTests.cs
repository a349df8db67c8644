using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class AvailabilityTests : RouterFixture
{
    [Test]
    public void A_page_starts_with_no_device_and_then_hears_only_changes()
    {
        var page = Open();
        page.Watch();
        var second = Network.AddDevice("Bedroom TV");
        Tv.SwitchOff();
        Network.RemoveDevice(second);
        Tv.SwitchOn();

        page.TakeHeard().Should().Equal("unavailable", "available", "unavailable", "available");
    }

    [Test]
    public void A_device_counts_only_while_it_can_run_the_app()
    {
        var page = Open();
        Tv.SetAppAvailable(page.AppId, false);
        page.Watch();
        Tv.SetAppAvailable(page.AppId, true);

        page.TakeHeard().Should().Equal("unavailable", "available");
    }

    [TestCase("audio_out", "available")]
    [TestCase("video_out%2Caudio_out", "unavailable")]
    public void A_speaker_counts_only_if_it_has_every_capability_asked_for(string capabilities, string expected)
    {
        Network.RemoveDevice(Tv);
        Network.AddDevice("Speaker", new() { Kind = DeviceKind.Speaker });
        var page = Open();
        page.Query = $"capabilities={capabilities}";

        page.Watch();

        page.TakeHeard().Should().EndWith(expected);
    }

    [Test]
    public void A_device_that_never_answers_stays_unavailable()
    {
        Network.Faults.Drop(new("GET_APP_AVAILABILITY"));
        var page = Open();
        page.Watch();

        Network.Advance(TimeSpan.FromSeconds(5));

        page.TakeHeard().Should().Equal("unavailable");
    }

    [Test]
    public void A_late_answer_still_counts()
    {
        var answer = Network.Faults.Hold(new("GET_APP_AVAILABILITY"));
        var page = Open();
        page.Watch();
        Network.Advance(TimeSpan.FromMinutes(1));

        answer.Release();

        page.TakeHeard().Should().Equal("unavailable", "available");
    }

    [Test]
    public void A_refused_call_says_that_availability_cannot_be_watched()
    {
        Network.Faults.Refuse(new("getAvailability"));
        var page = Open();

        page.Watch();

        page.TakeHeard().Should().Equal("NotSupportedError");
    }
}
