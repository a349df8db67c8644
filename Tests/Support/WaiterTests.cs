using CastAcceptance.Support;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

/// <summary>Each look takes 200 ms of a fake clock and signals a change, so no test waits.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class WaiterTests
{
    private readonly FakeTimeProvider time = new();
    private readonly Secrets secrets = new();
    private readonly Waiter waiter;
    private Func<long?> activity = () => 0;
    private bool mayHurry;
    private TimeSpan hurried;
    private int looks;

    public WaiterTests() =>
        waiter = new(
            new()
            {
                CheckSeconds = 10,
                ActionSeconds = 15,
                StillSeconds = 3,
            },
            secrets,
            time
        )
        {
            ReadActivity = () => Task.FromResult(activity()),
            Hurry = by =>
            {
                hurried += mayHurry ? by : TimeSpan.Zero;
                return Task.FromResult(mayHurry);
            },
        };

    [Test]
    public async Task It_returns_the_first_look_that_holds() =>
        (await waiter.CheckAsync(Count(seen => seen >= 3))).Should().Be(3);

    [Test]
    public async Task A_check_and_an_action_each_fail_at_their_own_limit()
    {
        await ShouldFailAsync(
            waiter.CheckAsync(Never()),
            "It did not count within 10 s.\n  Expected:  More\n  Last seen: 51"
        );
        await ShouldFailAsync(waiter.PrepareAsync(Never()), "It did not count within 15 s.*");
    }

    [Test]
    public async Task It_looks_once_more_after_the_deadline() =>
        (await waiter.CheckAsync(Count(seen => seen == 51))).Should().Be(51);

    [Test]
    public Task Checking_now_looks_once() =>
        ShouldFailAsync(waiter.CheckNowAsync(Never()), "It did not count.\n*Last seen: 1");

    [Test]
    public Task A_look_that_gives_up_ends_the_wait_with_its_advice() =>
        ShouldFailAsync(
            waiter.CheckAsync(
                new Expectation<int>("It did not count", "Never")
                {
                    Look = Never().Look,
                    Holds = _ => false,
                    GivesUp = seen => seen == 2,
                    Advise = seen => $"Stop at {seen}.",
                }
            ),
            "It did not count.\n*Last seen: 2\nStop at 2."
        );

    [TestCase(0.5, "3")]
    [TestCase(4.2, "5")]
    public Task An_idle_page_ends_the_wait_early_and_a_slow_one_gets_longer(double startup, string seconds)
    {
        waiter.EndEarlyWhenIdle(TimeSpan.FromSeconds(startup));
        return ShouldFailAsync(waiter.CheckAsync(Never()), $"It did not count within {seconds} s.*");
    }

    [Test]
    public Task A_page_that_moves_or_loads_gets_the_whole_limit([Values] bool isLoading)
    {
        waiter.EndEarlyWhenIdle(TimeSpan.Zero);
        activity = () => isLoading ? null : looks / 10;
        return ShouldFailAsync(waiter.CheckAsync(Never()), "It did not count within 10 s.*");
    }

    [TestCase(false, 17)]
    [TestCase(true, 10)]
    public Task Time_that_a_still_page_has_skipped_counts(bool isHurried, int lastLook)
    {
        mayHurry = isHurried;
        waiter.EndEarlyWhenIdle(TimeSpan.Zero);
        return ShouldFailAsync(waiter.CheckAsync(Never()), $"It did not count within 3 s.*Last seen: {lastLook}");
    }

    [Test]
    public async Task A_page_is_not_hurried_in_a_teams_own_scenario_or_on_a_busy_machine()
    {
        mayHurry = true;
        await waiter.HappensSoonAsync(async () => await LookAsync() < 0);

        waiter.EndEarlyWhenIdle(TimeSpan.Zero);
        activity = () =>
        {
            time.Advance(TimeSpan.FromMilliseconds(50));
            return 0;
        };
        await waiter.HappensSoonAsync(async () => await LookAsync() < 0);

        hurried.Should().Be(TimeSpan.Zero);
    }

    [Test]
    public async Task What_need_not_happen_is_told_and_never_fails()
    {
        (await waiter.HappensSoonAsync(async () => await LookAsync() > 10)).Should().BeFalse();
        (await waiter.HappensAsync(async () => await LookAsync() > 20)).Should().BeTrue();
    }

    [Test]
    public async Task A_change_during_a_look_is_not_missed()
    {
        // The clock stands still, so only the signal can bring the second look.
        var happens = waiter.HappensAsync(() =>
        {
            waiter.Changes.Raise();
            return ++looks == 2;
        });

        (await happens.WaitAsync(TimeSpan.FromMinutes(1))).Should().BeTrue();
    }

    [Test]
    public Task A_failure_hides_secrets()
    {
        secrets.Add("opensesame");
        return ShouldFailAsync(
            waiter.CheckNowAsync(
                new Expectation<int>("It did not count", "Never")
                {
                    Look = Never().Look,
                    Holds = _ => false,
                    Describe = _ => "opensesame",
                }
            ),
            "*Last seen: ???"
        );
    }

    private static async Task ShouldFailAsync(Task wait, string message) =>
        await wait.Awaiting(each => each).Should().ThrowAsync<CheckFailedException>().WithMessage(message);

    private Expectation<int> Never() => Count(_ => false);

    private Expectation<int> Count(Func<int, bool> holds) =>
        new("It did not count", "More") { Look = LookAsync, Holds = holds };

    private Task<int> LookAsync()
    {
        time.Advance(TimeSpan.FromMilliseconds(200));
        waiter.Changes.Raise();
        return Task.FromResult(++looks);
    }
}
