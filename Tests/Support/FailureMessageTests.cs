using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class FailureMessageTests
{
    [Test]
    [SetCulture("de-DE")]
    public void It_names_the_subject_the_expectation_the_last_look_and_the_traffic()
    {
        JournalEntry Message(Boundary boundary, string from, string to, string type) =>
            new()
            {
                Boundary = boundary,
                From = from,
                To = to,
                Type = type,
                Elapsed = TimeSpan.FromSeconds(0.3),
            };

        var message = new FailureMessage("\"Kitchen TV\" did not pause", TimeSpan.FromSeconds(2.5), "Paused", "Playing")
        {
            Journal =
            [
                Message(Boundary.PageToBrowser, "page", "browser", "v2_message"),
                Message(Boundary.ToDevice, "browser", "Kitchen TV", "PLAY"),
            ],
            PageError = "TypeError: x is null\n    at pause",
            Advice = "No PAUSE request arrived.",
        };

        message
            .ToString()
            .Should()
            .Be(
                """
                "Kitchen TV" did not pause within 2.5 s.
                  Expected:  Paused
                  Last seen: Playing
                  Page error: TypeError: x is null
                  Recent traffic:
                    0.3 s  browser -> Kitchen TV  PLAY
                No PAUSE request arrived.
                """
            );
    }
}
