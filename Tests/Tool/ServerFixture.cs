using System.Net.Http.Json;
using System.Net.WebSockets;
using CastAcceptance.FakeCast;
using CastAcceptance.Tool;

namespace CastAcceptance.Tests;

/// <summary>One server in this process for all of a fixture's tests, reset before each.</summary>
internal abstract class ServerFixture
{
    protected const string Home = "api/networks/default";
    protected const string Tv = Home + "/devices/TV";

    protected CastServer Server { get; private set; } = null!;

    protected HttpClient Http { get; private set; } = null!;

    protected FakeChromecast Device => Server.Networks.Default.Device("TV");

    protected virtual ServeOptions Options => new() { Devices = ["TV"], ProbeMedia = false };

    [OneTimeSetUp]
    public async Task Start()
    {
        Server = await CastServer.StartAsync(Options, new());
        Http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Server.Address };
    }

    [SetUp]
    public void Reset() => Server.Networks.Default.Reset();

    [OneTimeTearDown]
    public async Task Stop()
    {
        Http.Dispose();
        await Server.DisposeAsync();
    }

    protected static async Task<FakePhone> CastToAsync(FakeChromecast device)
    {
        var phone = new FakePhone(device);
        await phone.LaunchAsync();
        await phone.LoadAsync(new("https://media.test/film.mp4", "Film"));
        return phone;
    }

    protected async Task<(HttpStatusCode Status, JsonObject? Body)> SendAsync(
        string method,
        string path,
        string? json = null
    )
    {
        using var request = new HttpRequestMessage(new(method), path)
        {
            Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json"),
        };
        using var response = await Http.SendAsync(request);
        return (response.StatusCode, CastJson.Parse(await response.Content.ReadAsStringAsync()));
    }

    protected async Task<JsonObject?> PostAsync(string path, string? json = null)
    {
        var (status, body) = await SendAsync("POST", path, json);
        ((int)status).Should().BeLessThan(300, "the answer was {0}", body?.ToWire());
        return body;
    }

    protected async Task<JsonNode> GetAsync(string path) => (await Http.GetFromJsonAsync<JsonNode>(path))!;

    protected async Task<ClientWebSocket> OpenSocketAsync(string path, string origin = "http://localhost:3000")
    {
        var socket = new ClientWebSocket { Options = { Proxy = null } };
        socket.Options.SetRequestHeader("Origin", origin);
        await socket.ConnectAsync(new($"ws://{Server.Address.Authority}/sockets/{path}"), default);
        return socket;
    }
}
