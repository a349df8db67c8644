namespace CastAcceptance.FakeCast;

/// <summary>Carries a <see cref="FakePhone"/>'s messages over CASTV2, which makes it a native sender.</summary>
internal sealed class SocketLink : ISenderLink
{
    private readonly Castv2Client client;
    private Task sending = Task.CompletedTask;

    public SocketLink(Castv2Client client, Dispatcher dispatcher, Action<CastMessage> receive, Action closed)
    {
        this.client = client;
        _ = Task.Run(async () =>
        {
            await ReadAsync(message => dispatcher.Post(() => receive(message))).IgnoringFailure();
            dispatcher.Post(closed);
        });
    }

    /// <summary>A device numbers its links from 1, and does not tell a socket its number.</summary>
    public int Number => 0;

    // A write fails only once the socket has broken, which the reader reports.
    public void Send(CastMessage message) => Then(() => client.SendAsync(message));

    public void Dispose() => Then(() => client.DisposeAsync().AsTask());

    private void Then(Func<Task> write) => sending = sending.ContinueWith(_ => write(), TaskScheduler.Default).Unwrap();

    private async Task ReadAsync(Action<CastMessage> receive)
    {
        while (true)
            receive(await client.ReceiveAsync(CancellationToken.None).ConfigureAwait(false));
    }
}
