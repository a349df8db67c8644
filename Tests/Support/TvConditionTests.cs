using CastAcceptance.Support;

namespace CastAcceptance.Tests;

internal sealed class TvConditionTests : TvFixture
{
    [Test]
    public async Task A_session_is_lost_only_for_a_check_that_wanted_one()
    {
        string? Seeing(string seen) => TvCondition.Of(new(Network, Waiter, Action, Tolerance), Action, seen);
        Seeing($"{Handle.State}").Should().BeNull("it never had a session");

        await LoadAsync();
        Remote.Pause();
        Seeing($"{Handle.State}").Should().Be("paused");

        Remote.CloseApp();
        Seeing($"{Handle.State}").Should().Be(FailurePoint.SessionLost);
        Seeing("The page's video is paused").Should().BeNull();
    }
}
