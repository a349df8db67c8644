using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class PlaybackChangeTests
{
    private static readonly Reading Before = new()
    {
        Source = "a",
        Stream = "a",
        IsRunning = true,
        Position = 15,
        Duration = 60,
    };

    [TestCase(19, 4, false)]
    [TestCase(29, 4, true)]
    [TestCase(9, 4, true)]
    [TestCase(59, 0, false)]
    public void Playing_on_is_no_change_however_slow_the_machine(double position, double seconds, bool isChange) =>
        new PlaybackChange(Before, Before with { Position = position }, 15, seconds).IsAny.Should().Be(isChange);

    [Test]
    public void Another_quality_and_a_closed_player_are_not_mirrored()
    {
        new PlaybackChange(Before, Before with { Source = "b", Stream = "b" }, 15, 0).IsAny.Should().BeFalse();
        new PlaybackChange(Before, new(), 15, 0).IsAny.Should().BeFalse();
    }

    [TestCase("b", "a", true)]
    [TestCase("c", "a", false)]
    [TestCase("c", "signed for this visit", true)]
    public void Two_presses_agree_on_a_programme_unless_addresses_that_last_differ(
        string next,
        string first,
        bool agree
    )
    {
        PlaybackChange To(string stream, Reading start) =>
            new(start, start with { Source = stream, Stream = stream, Position = 0 }, 15, 0);

        To("b", Before).IsLike(To(next, Before with { Stream = first })).Should().Be(agree);
    }
}
