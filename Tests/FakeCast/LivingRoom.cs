using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>A TV and a phone on a network of their own, with films that are a minute long and never fetched.</summary>
internal sealed class LivingRoom : IDisposable
{
    public LivingRoom(CastNetworkOptions? network = null, DeviceOptions? device = null)
    {
        Network = new CastNetwork(network);
        Tv = Network.AddDevice("Kitchen TV", device);
        Phone = new FakePhone(Tv);
    }

    public CastNetwork Network { get; }

    public FakeChromecast Tv { get; }

    public FakePhone Phone { get; }

    public static async Task<LivingRoom> LaunchedAsync(CastNetworkOptions? network = null, DeviceOptions? device = null)
    {
        var room = new LivingRoom(network, device);
        await room.Phone.LaunchAsync();
        return room;
    }

    /// <summary>A room whose TV plays a queue of films with these titles.</summary>
    public static async Task<LivingRoom> PlayingAsync(params string[] titles)
    {
        var room = await LaunchedAsync();
        await room.Phone.LoadQueueAsync(titles.DefaultIfEmpty("Harbour Lights").Select(room.Film));
        return room;
    }

    public static JsonObject Json(string text) => JsonNode.Parse(text)!.AsObject();

    public CastMedia Film(string title)
    {
        var url = $"https://media.test/{title}.mp4";
        Network.Media.Declare(url, TimeSpan.FromMinutes(1));
        return new(url, title);
    }

    public void Advance(double seconds) => Network.Advance(TimeSpan.FromSeconds(seconds));

    /// <summary>The last media status that the phone got.</summary>
    public JsonObject LastStatus() =>
        Phone.Received.Last(message => message.Type == "MEDIA_STATUS").Json.Objects("status").Single();

    public void Dispose() => Network.Dispose();
}
