using System.Threading.Channels;
using CastAcceptance.Browsing.Documents;

namespace CastAcceptance.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class DocumentChannelTests
{
    private readonly Channel<(string Batch, TaskCompletionSource<bool> Done)> calls = Channel.CreateUnbounded<(
        string,
        TaskCompletionSource<bool>
    )>();
    private readonly DocumentChannel document;

    public DocumentChannelTests() => document = new("tab", null, batch =>
        {
            var done = new TaskCompletionSource<bool>();
            calls.Writer.TryWrite((batch, done));
            return done.Task;
        });

    [Test]
    public async Task Messages_that_come_during_a_call_follow_in_one_batch_and_in_order()
    {
        document.Post("a");
        var first = await NextCallAsync();
        document.Post("b");
        document.Post("c");
        first.Done.SetResult(true);

        first.Batch.Should().Be("""{"messages":["a"],"flush":false}""");
        (await NextCallAsync()).Batch.Should().Be("""{"messages":["b","c"],"flush":false}""");
    }

    [Test]
    public async Task The_messages_of_one_turn_go_in_one_batch()
    {
        var turn = new Lock();
        using var isAsked = new ManualResetEventSlim();
        document.BetweenTurns = take =>
        {
            isAsked.Set();
            lock (turn)
                return take();
        };

        lock (turn)
        {
            document.Post("answer");
            isAsked.Wait(TimeSpan.FromMinutes(1));
            document.Post("status");
        }

        (await NextCallAsync()).Batch.Should().Be("""{"messages":["answer","status"],"flush":false}""");
    }

    [Test]
    public async Task A_flush_ends_only_when_the_page_has_answered_it()
    {
        var flush = document.FlushAsync();
        (await NextCallAsync()).Done.SetResult(true);
        flush.IsCompleted.Should().BeFalse();

        document.Receive("flushed https://api.test/one", listener: null);

        flush.IsCompleted.Should().BeTrue();
        document.PendingRequests.Should().Equal("https://api.test/one");
    }

    [Test]
    public async Task A_document_that_has_gone_ends_every_flush()
    {
        var flush = document.FlushAsync();
        (await NextCallAsync()).Done.SetResult(false);

        await flush.WaitAsync(TimeSpan.FromMinutes(1));
        document.FlushAsync().IsCompleted.Should().BeTrue();
    }

    private Task<(string Batch, TaskCompletionSource<bool> Done)> NextCallAsync() =>
        calls.Reader.ReadAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1));
}
