using System.Buffers;
using Google.Protobuf;

namespace CastAcceptance.FakeCast;

/// <summary>CASTV2's framing: a big-endian length, then one protobuf message.</summary>
internal static class Frames
{
    public const int MaxLength = 64 * 1024;
    public const int MaxNameLength = 256;
    private const int HeaderLength = sizeof(uint);

    /// <summary>The whole frame, or null if the message does not fit in one.</summary>
    public static byte[]? Encode(CastMessage message)
    {
        var body = new ChannelMessage
        {
            Version = 0,
            Source = message.SourceId,
            Destination = message.DestinationId,
            Namespace = message.Namespace,
            IsBinary = message.Binary is not null,
        };
        if (message.Binary is { } bytes)
            body.Binary = ByteString.CopyFrom(bytes);
        else
            body.Text = message.Payload;

        var length = body.CalculateSize();
        if (length > MaxLength)
            return null;

        var frame = new byte[HeaderLength + length];
        BinaryPrimitives.WriteInt32BigEndian(frame, length);
        body.WriteTo(frame.AsSpan(HeaderLength));
        return frame;
    }

    /// <summary>The next message, or null if the stream has ended.</summary>
    /// <exception cref="InvalidDataException">The frame is too long, or is not a Cast message.</exception>
    /// <exception cref="IOException">The stream broke, or ended inside a message.</exception>
    public static async ValueTask<CastMessage?> ReadAsync(Stream stream, CancellationToken cancellation = default)
    {
        var header = new byte[HeaderLength];
        var reading = stream.ReadAtLeastAsync(header, HeaderLength, throwOnEndOfStream: false, cancellation);
        if (await reading.ConfigureAwait(false) < HeaderLength)
            return null;

        var length = BinaryPrimitives.ReadUInt32BigEndian(header);
        if (length > MaxLength)
            throw new InvalidDataException($"it announced a frame of {length} bytes, and the limit is {MaxLength}");

        var body = ArrayPool<byte>.Shared.Rent((int)length);
        try
        {
            await stream.ReadExactlyAsync(body, 0, (int)length, cancellation).ConfigureAwait(false);
            return Decode(body.AsSpan(0, (int)length));
        }
        catch (InvalidProtocolBufferException broken)
        {
            throw new InvalidDataException("it sent broken protobuf", broken);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(body);
        }
    }

    private static CastMessage Decode(ReadOnlySpan<byte> bytes)
    {
        var body = ChannelMessage.Parser.ParseFrom(bytes);
        if (!body.IsInitialized())
            throw new InvalidDataException("it sent a message that lacks one of the five required fields");
        if (Math.Max(body.Namespace.Length, Math.Max(body.Source.Length, body.Destination.Length)) > MaxNameLength)
            throw new InvalidDataException($"it sent an id or a namespace of over {MaxNameLength} characters");

        return body.IsBinary
            ? new(body.Source, body.Destination, body.Namespace, "") { Binary = body.Binary.ToByteArray() }
            : new(body.Source, body.Destination, body.Namespace, body.Text);
    }
}
