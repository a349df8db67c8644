using CastAcceptance.Support;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class ToleranceTests
{
    private readonly FakeTimeProvider time = new();
    private readonly Tolerance tolerance;

    public ToleranceTests() => tolerance = new(time);

    [TestCase(0.43, true)]
    [TestCase(0.57, true)]
    [TestCase(0.41, false)]
    [TestCase(0.59, false)]
    public void A_volume_may_be_eight_points_off(double actual, bool isNear) =>
        Tolerance.IsNearVolume(actual, 0.5).Should().Be(isNear);

    [Test]
    public void A_position_may_be_two_seconds_off() => NearAMinute().Should().Be((58, 62));

    [Test]
    public void It_may_be_late_by_as_long_as_the_page_has_played()
    {
        tolerance.PageOpened();
        time.Advance(TimeSpan.FromSeconds(5));
        tolerance.PageOpened();

        NearAMinute().Should().Be((58, 67));
    }

    [Test]
    public void A_press_on_the_seek_bar_adds_a_pixel_until_the_next_exact_seek()
    {
        tolerance.SeekBarPressed(TimeSpan.FromSeconds(2000));
        NearAMinute().Should().Be((48, 72));

        tolerance.SoughtExactly();
        NearAMinute().Should().Be((58, 62));
    }

    [Test]
    public void A_checks_own_slack_does_not_outlast_it()
    {
        NearAMinute(extra: 4).Should().Be((54, 66));
        NearAMinute().Should().Be((58, 62));
    }

    [Test]
    public void Lateness_counts_from_the_last_seek_and_includes_skipped_time()
    {
        tolerance.PageOpened();
        tolerance.Skipped(TimeSpan.FromSeconds(20));
        time.Advance(TimeSpan.FromSeconds(30));
        tolerance.SoughtExactly();
        tolerance.Skipped(TimeSpan.FromSeconds(1));

        NearAMinute().Should().Be((58, 63));
    }

    [Test]
    public void Waiting_does_not_bring_a_frozen_position_near()
    {
        tolerance.SoughtExactly();
        var isNear = tolerance.Near(TimeSpan.FromMinutes(1));
        isNear(TimeSpan.FromSeconds(70)).Should().BeFalse();

        time.Advance(TimeSpan.FromSeconds(10));

        isNear(TimeSpan.FromSeconds(70)).Should().BeFalse();
        isNear(TimeSpan.FromSeconds(69)).Should().BeTrue();
    }

    [TestCase(new[] { 2, 3, 4, 5, 6, 7 }, false)]
    [TestCase(new[] { 2, 3, 7, 8 }, true)]
    [TestCase(new[] { 30, 7 }, true)]
    public void A_video_must_jump_there_and_not_play_its_way_there(int[] eachSecond, bool passes)
    {
        var isNear = tolerance.NearWhilePlaying(TimeSpan.FromSeconds(7));
        var last = false;
        foreach (var position in eachSecond)
        {
            last = isNear(TimeSpan.FromSeconds(position));
            time.Advance(TimeSpan.FromSeconds(1));
        }

        last.Should().Be(passes);
    }

    private (int, int) NearAMinute(int extra = 0)
    {
        var isNear = tolerance.Near(TimeSpan.FromMinutes(1), TimeSpan.FromSeconds(extra));
        var near = Enumerable.Range(0, 120).Where(second => isNear(TimeSpan.FromSeconds(second))).ToList();
        return (near[0], near[^1]);
    }
}
