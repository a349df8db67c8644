using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

public sealed class JournalTests
{
    [Test]
    public async Task Messages_are_summarised_for_people()
    {
        using var room = await LivingRoom.PlayingAsync();
        room.Advance(12);

        room.Network.Journal.Entries[^1].ToString().Should().Be("Kitchen TV -> phone  MEDIA_STATUS (PLAYING at 00:12)");
    }

    [Test]
    public void Old_entries_are_forgotten_but_problems_are_not()
    {
        using var network = new CastNetwork();
        network.Journal.Problem("page", "unsupported");

        for (var count = 0; count < Journal.MaxEntries; count++)
            network.Journal.Note("test", "noise");

        network
            .Journal.Entries.Should()
            .HaveCount(Journal.MaxEntries)
            .And.OnlyContain(entry => entry.Kind == JournalEntryKind.Note);
        network.Journal.Problems.Should().ContainSingle();
    }

    [Test]
    public async Task An_app_that_reports_all_the_time_does_not_push_out_the_load()
    {
        const string Channel = "urn:x-cast:test.state";
        using var room = await LivingRoom.PlayingAsync();
        room.Network.Apps.Register(FakeChromecast.DefaultMediaReceiverAppId).Listen(Channel, _ => { });

        for (var count = 0; count < Journal.MaxEntries; count++)
            room.Tv.Broadcast(Channel, "{}");

        room.Network.Journal.Entries.Should()
            .HaveCount(Journal.MaxEntries)
            .And.Contain(entry => entry.Type == "QUEUE_LOAD");
    }

    [Test]
    public void Large_entries_are_forgotten_sooner()
    {
        using var network = new CastNetwork();
        var text = new string('x', Journal.MaxCharacters / 4);

        for (var count = 0; count < 9; count++)
            network.Journal.Note("test", text);

        network.Journal.Entries.Select(entry => entry.Sequence).Should().Equal(6, 7, 8, 9);
    }

    [Test]
    public void A_summary_carries_no_control_characters()
    {
        using var network = new CastNetwork();
        network.Journal.Note("page", "one\ntwo\u001b[2J");

        network.Journal.Entries.Single().Summary.Should().Be("one two [2J");
    }

    [Test]
    public void A_listener_that_throws_becomes_a_problem()
    {
        using var network = new CastNetwork();
        network.Journal.Added += _ => throw new InvalidOperationException("added");
        network.Changed += () => throw new InvalidOperationException("changed");

        network.Journal.Note("test", "hello");

        network.Journal.Problems.Should().HaveCount(2);
    }
}
