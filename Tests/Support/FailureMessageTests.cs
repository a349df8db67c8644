using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class FailureMessageTests
{
    [Test]
    [SetCulture("de-DE")]
    public void It_names_the_subject_the_expectation_the_last_look_and_the_traffic()
    {
        static TraceEvent Message(string from, string to, string type) =>
            new(EventKind.Message, EventSource.Page, from, type) { To = to, Time = TimeSpan.FromSeconds(0.3) };
        static TraceEvent Request(string path, int status)
        {
            var request = new RequestOutcome("GET", new($"https://api.test/{path}"), status);
            return new(EventKind.Request, EventSource.Page, "page", $"{request}") { Request = request };
        }

        var message = new FailureMessage("\"Kitchen TV\" did not pause", TimeSpan.FromSeconds(2.5), "Paused", "Playing")
        {
            Events =
            [
                Message("page", "browser", "v2_message") with
                {
                    IsRoutine = true,
                },
                Message("browser", "Kitchen TV", "PLAY"),
                Request("catalogue", 200),
                Request("ticket?token=x", 401),
                new(EventKind.Exception, EventSource.Page, "page", "TypeError: x is null\n    at pause"),
            ],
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
                  Failed request: https://api.test/ticket answered 401
                  Recent traffic:
                    0.3 s  browser -> Kitchen TV  PLAY
                No PAUSE request arrived.
                """
            );
    }
}
