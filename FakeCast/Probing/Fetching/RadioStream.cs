namespace CastAcceptance.FakeCast;

/// <summary>A connection on which a Shoutcast server's "ICY 200 OK" reads as the HTTP that it stands for.</summary>
internal sealed class RadioStream(Stream connection) : Stream
{
    private bool hasBegun;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    private static ReadOnlySpan<byte> Icy => "ICY"u8;

    private static ReadOnlySpan<byte> Http => "HTTP/1.0"u8;

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (hasBegun || buffer.Length < Http.Length)
            return await connection.ReadAsync(buffer, cancellationToken);
        hasBegun = true;
        var count = await connection.ReadAtLeastAsync(buffer[..Icy.Length], Icy.Length, false, cancellationToken);
        return buffer.Span[..count].SequenceEqual(Icy) && Http.TryCopyTo(buffer.Span) ? Http.Length : count;
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        connection.WriteAsync(buffer, cancellationToken);

    public override int Read(byte[] buffer, int offset, int count) => connection.Read(buffer, offset, count);

    public override void Write(byte[] buffer, int offset, int count) => connection.Write(buffer, offset, count);

    public override void Flush() => connection.Flush();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        connection.Dispose();
        base.Dispose(disposing);
    }
}
