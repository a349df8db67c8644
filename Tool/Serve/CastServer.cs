using Microsoft.Extensions.DependencyInjection;

namespace CastAcceptance.Tool;

/// <summary>Everything that <c>fakecast serve</c> runs: its networks, and the doors to them.</summary>
internal sealed class CastServer : IAsyncDisposable
{
    private readonly WebPorts ports;
    private readonly ServedReceivers receivers;
    private WebApplication? web;
    private Advertiser? advertiser;

    private CastServer(ServeOptions options, TrafficLog log)
    {
        Options = options;
        receivers = new ServedReceivers(options, log);
        ports = new WebPorts(options);
        Networks = new Networks(options, log, receivers);
    }

    public ServeOptions Options { get; }

    public Networks Networks { get; }

    /// <summary>What does not work as usual, although the server runs.</summary>
    public List<string> Warnings { get; } = [];

    public Uri Address =>
        new UriBuilder("http", (IsEverywhere ? IPAddress.Loopback : Options.Bind).ToString(), ports.Main).Uri;

    private bool IsEverywhere => Options.Bind.Equals(IPAddress.Any) || Options.Bind.Equals(IPAddress.IPv6Any);

    /// <exception cref="IOException">A port cannot be had.</exception>
    /// <exception cref="ApiException">A device cannot be made.</exception>
    public static async Task<CastServer> StartAsync(ServeOptions options, TrafficLog log)
    {
        var server = new CastServer(options, log);
        try
        {
            if (options.NeedsAuthority)
                _ = server.Networks.Authority.Value;
            server.Networks.AddDefault();
            server.OpenToNativeSenders();
            server.OpenToReceivers();
            if (options.Chrome is not null && !ChromeWindow.HasSandbox)
                server.Warnings.Add(ChromeWindow.NoSandbox);
            server.web = server.BuildWeb(log);
            await server.web.StartAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        advertiser?.Dispose();
        Networks.Dispose();
        await receivers.FinishAsync();
        if (web is not null)
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMilliseconds(500));
            await web.StopAsync(patience.Token);
            await web.DisposeAsync();
        }

        ports.Dispose();
    }

    private void OpenToNativeSenders()
    {
        if (IsEverywhere)
            Warnings.Add("It listens on every address. Other machines use this one's in place of 127.0.0.1.");
        foreach (var (port, isTls) in Options.SetupPorts)
        {
            if (ports.TryAdd(new(Options.Bind, port), isTls) is { } why)
                Warnings.Add($"{why} Senders that look for eureka_info there will not get this device's.");
        }

        if (!Options.Advertise)
            return;
        if (IPAddress.IsLoopback(Options.Bind))
            Warnings.Add("Only senders on this machine can connect. For others, add --bind.");
        advertiser = new Advertiser(Options.Bind, () => Networks.Default.Ports);
        Networks.Default.Cast.DevicesChanged += advertiser.Refresh;
        advertiser.Refresh();
    }

    private void OpenToReceivers()
    {
        var port = Options.Receivers.Port;
        var isOpen =
            (IsEverywhere || Options.Bind.Equals(IPAddress.Loopback)) && Options.SetupPorts.Contains((port, false));
        if (isOpen || Options.Receivers.Apps.Count == 0)
            return;
        if (ports.TryAdd(new(IPAddress.Loopback, port), isTls: false) is { } why)
            Warnings.Add($"{why} Receiver pages dial that port, so no --app will start.");
    }

    private WebApplication BuildWeb(TrafficLog log)
    {
        // The empty builder reads no settings file and no environment, so only the flags decide where it listens.
        var builder = WebServer.CreateBuilder();
        ports.HandTo(builder.WebHost);
        builder.Services.AddSingleton(Networks).AddRouting();
        ControlApi.AddServices(builder.Services);

        var app = builder.Build();
        app.Use(new ApiErrors(log).InvokeAsync);
        app.UseWebSockets(
            new() { KeepAliveInterval = TimeSpan.FromSeconds(30), KeepAliveTimeout = TimeSpan.FromMinutes(10) }
        );
        app.UseRouting();
        app.Use(new AccessFilter(Options, log).InvokeAsync);
        SiteFiles.Map(app);
        ControlApi.Map(app);
        receivers.Map(app);
        app.MapGet("/setup/eureka_info", DescribeDevice).AllowAnonymous().ExcludeFromDescription();
        return app;
    }

    // An address has room for one description, so it is the first device's.
    private IResult DescribeDevice() =>
        Networks.Default.Ports is [{ Device.IsReachable: true } first, ..]
            ? Results.Text(DeviceDescription.EurekaInfo(first.Device).ToWire(), "application/json")
            : throw new ApiException(
                StatusCodes.Status503ServiceUnavailable,
                "No device takes native senders just now."
            );
}
