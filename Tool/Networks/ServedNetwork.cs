namespace CastAcceptance.Tool;

/// <summary>One network, with the ports, browsers and faults that the server keeps for it. Thread-safe.</summary>
internal sealed class ServedNetwork(
    string id,
    CastNetwork cast,
    IPAddress bind,
    IReadOnlyList<NewDevice> firstDevices,
    Lazy<DeviceAuthority?> authority
) : IDisposable
{
    public const int MaxDevices = 100;
    public const int MaxNameLength = 100;
    public const int MaxDeclarations = 1_000;

    private readonly List<CastPort> ports = [];
    private readonly Dictionary<FakeChromecast, NewDevice> origins = [];
    private readonly HashSet<string> declared = [];
    private readonly CancellationTokenSource closing = new();

    public string Id => id;

    public CastNetwork Cast => cast;

    public Browsers Browsers { get; } = new(cast);

    public NumberedFaults Faults { get; } = new(cast);

    public IReadOnlyList<CastPort> Ports => cast.Dispatcher.Read(ports.ToArray);

    /// <summary>Cancelled when the network is removed, or the server stops.</summary>
    public CancellationToken Closed => closing.Token;

    // Routing leaves an escaped slash as it is.
    public FakeChromecast Device(string nameOrId) =>
        cast.Devices.FirstOrDefault(device => device.Name == nameOrId || device.Id == nameOrId)
        ?? cast.Devices.FirstOrDefault(device =>
            device.Name == nameOrId.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)
        )
        ?? throw ApiException.NotFound(
            $"There is no device \"{nameOrId}\". The network has: {string.Join(", ", cast.Devices.Select(device => $"\"{device.Name}\"").DefaultIfEmpty("none"))}."
        );

    public CastPort? PortOf(FakeChromecast device) =>
        cast.Dispatcher.Read(() => ports.Find(port => port.Device == device));

    public FakeChromecast AddDevice(NewDevice wanted) =>
        cast.Dispatcher.Read(() =>
        {
            ApiException.Require(
                wanted?.Name.Trim().Length is > 0 && wanted.Name.Length <= MaxNameLength,
                $"A device's name has 1 to {MaxNameLength} characters."
            );
            var port = wanted.Castv2Port;
            ApiException.Require(port is null or (>= 0 and <= IPEndPoint.MaxPort), $"{port} is not a port.");
            if (cast.Devices.Count >= MaxDevices)
                throw ApiException.Full(MaxDevices, "devices on a network");
            if (cast.Devices.Any(device => device.Name == wanted.Name))
                throw ApiException.Conflict($"There is already a device named \"{wanted.Name}\".");

            var options = new DeviceOptions
            {
                Kind = wanted.Kind,
                FixedVolume = wanted.FixedVolume,
                Model = wanted.Model,
                HlsPlayer = wanted.HlsPlayer,
            };
            ModelFlags.Check(wanted.Model, complaint => ApiException.Require(false, complaint));
            var added = cast.AddDevice(wanted.Name, options);
            try
            {
                if (port is { } number && authority.Value is var root)
                    ports.Add(new(added, ListeningSocket.Open(new(bind, number)), TimeProvider.System, root));
                origins[added] = wanted;
                return added;
            }
            catch (Exception error) when (error is IOException or InvalidDataException)
            {
                cast.RemoveDevice(added);
                throw;
            }
        });

    public void RemoveDevice(FakeChromecast device) =>
        cast.Dispatcher.Invoke(() =>
        {
            PortOf(device)?.Dispose();
            ports.RemoveAll(port => port.Device == device);
            origins.Remove(device);
            cast.RemoveDevice(device);
        });

    public void Declare(string url, MediaDeclaration declaration) =>
        cast.Dispatcher.Invoke(() =>
        {
            if (declared.Count >= MaxDeclarations && !declared.Contains(url))
                throw ApiException.Full(MaxDeclarations, "declared URLs");
            cast.Media.Declare(url, declaration);
            declared.Add(url);
        });

    /// <summary>Returns to how the network began. Pages and native senders stay connected, and see their sessions end.</summary>
    public void Reset()
    {
        cast.Dispatcher.Invoke(() =>
        {
            foreach (var rule in cast.Faults.Rules)
                rule.Remove();
            cast.Media.Clear();
            declared.Clear();
            foreach (var device in cast.Devices)
                Restore(device);
        });

        // A step apart, so that senders first hear of the end of their sessions.
        cast.Dispatcher.Invoke(() =>
        {
            foreach (var device in cast.Devices.Where(device => !firstDevices.Contains(origins[device])))
                RemoveDevice(device);
            foreach (var first in firstDevices.Except(origins.Values).ToList())
                AddDevice(first);
        });
        cast.Journal.Clear();
        cast.Journal.Note("network", "was reset");
    }

    public void Dispose()
    {
        closing.Cancel();
        foreach (var port in Ports)
            port.Dispose();
        cast.Dispose();
    }

    private static void Restore(FakeChromecast device)
    {
        device.SwitchOn();
        device.RestoreLink();
        device.Platform.Stop();
        device.Platform.SetVolume(device.Options.Volume, muted: false);
        device.Screen.Reset();
        device.LastLoadFailure = null;
        device.MediaWarnings = [];
    }
}
