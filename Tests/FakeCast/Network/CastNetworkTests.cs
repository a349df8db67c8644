using CastAcceptance.FakeCast;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

public sealed class CastNetworkTests
{
    [Test]
    public void Work_posted_from_inside_other_work_runs_after_it_and_before_the_outer_call_returns()
    {
        using var network = new CastNetwork();
        var order = new List<string>();

        network.Dispatcher.Post(() =>
        {
            network.Dispatcher.Post(() => order.Add("inner"));
            order.Add("outer");
        });

        order.Should().Equal("outer", "inner");
    }

    [Test]
    public void An_exception_with_no_caller_becomes_a_problem_and_later_work_still_runs()
    {
        using var network = new CastNetwork();
        var ran = false;
        network.Clock.Schedule(TimeSpan.FromSeconds(1), () => throw new InvalidOperationException("boom"));
        network.Clock.Schedule(TimeSpan.FromSeconds(2), () => ran = true);

        network.Advance(TimeSpan.FromSeconds(2));

        ran.Should().BeTrue();
        network.Journal.Problems.Should().ContainSingle().Which.Summary.Should().Contain("boom");
    }

    [Test]
    public void Appointments_happen_in_order_each_at_its_own_time()
    {
        using var network = new CastNetwork();
        var times = new List<double>();
        network.Clock.Schedule(TimeSpan.FromSeconds(5), () => times.Add(network.Clock.Now.TotalSeconds));
        network.Clock.Schedule(TimeSpan.FromSeconds(2), () => times.Add(network.Clock.Now.TotalSeconds));
        network.Clock.Schedule(TimeSpan.FromSeconds(3), () => times.Add(-1)).Dispose();

        network.Advance(TimeSpan.FromSeconds(9));

        times.Should().Equal(2, 5);
        network.Clock.Now.Should().Be(TimeSpan.FromSeconds(9));
    }

    [Test]
    public async Task A_running_clock_and_skips_add_up()
    {
        var clock = new FakeTimeProvider();
        using var room = await LivingRoom.LaunchedAsync(new() { Clock = clock });
        await room.Phone.LoadAsync(room.Film("A"));

        room.Advance(50);
        clock.Advance(TimeSpan.FromSeconds(9));
        room.Tv.State.Position.Should().Be(TimeSpan.FromSeconds(59));

        clock.Advance(TimeSpan.FromSeconds(1));
        room.Tv.State.IdleReason.Should().Be(IdleReason.Finished);
    }

    [Test]
    public async Task On_the_system_clock_media_ends_by_itself()
    {
        using var room = await LivingRoom.LaunchedAsync(new() { Clock = TimeProvider.System });
        room.Network.Media.Declare("https://media.test/blink.mp4", TimeSpan.FromMilliseconds(20));

        await room.Phone.LoadAsync(new("https://media.test/blink.mp4"));

        (
            await room.Network.WaitUntilAsync(
                () => room.Tv.State.IdleReason == IdleReason.Finished,
                TimeSpan.FromMinutes(1)
            )
        )
            .Should()
            .BeTrue();
    }

    [Test]
    public async Task A_wait_for_something_that_never_happens_gives_false()
    {
        using var network = new CastNetwork();

        (await network.WaitUntilAsync(() => false, TimeSpan.FromMilliseconds(1))).Should().BeFalse();
    }

    [Test]
    public void A_seed_decides_the_ids()
    {
        static string IdFor(int seed)
        {
            using var room = new LivingRoom(new() { Seed = seed });
            return room.Tv.Id;
        }

        IdFor(1).Should().Be(IdFor(1)).And.NotBe(IdFor(2));
    }

    [Test]
    public void Devices_announce_coming_and_going_and_cannot_share_a_name()
    {
        using var network = new CastNetwork();
        var reachable = new List<int>();
        network.DevicesChanged += () => reachable.Add(network.Devices.Count(device => device.IsReachable));

        var tv = network.AddDevice("TV");
        network.Invoking(it => it.AddDevice("TV")).Should().Throw<ArgumentException>().WithMessage("*already has*TV*");
        tv.DropLink();
        tv.RestoreLink();
        network.RemoveDevice(tv);

        reachable.Should().StartWith([1, 0, 1, 0]);
        network.Devices.Should().BeEmpty();
    }
}
