namespace CastAcceptance.Tool;

/// <summary>The server's networks, which share nothing. Thread-safe.</summary>
internal sealed class Networks(ServeOptions options, TrafficLog log, ServedReceivers receivers) : IDisposable
{
    public const string DefaultId = "default";
    public const int MaxNetworks = 100;

    private readonly Lock sync = new();
    private volatile ServedNetwork[] all = [];

    /// <summary>Opened when a device first takes native senders.</summary>
    public Lazy<DeviceAuthority?> Authority { get; } = new(() => OpenAuthority(options, log));

    public IReadOnlyList<ServedNetwork> All => all;

    public ServedNetwork Default => this[DefaultId];

    public ServedNetwork this[string id] =>
        Array.Find(all, network => network.Id == id) ?? throw ApiException.NotFound($"There is no network \"{id}\".");

    public void AddDefault()
    {
        // Senders remember devices by id. This keeps the ids across restarts, and apart from those on the next desk.
        var identity = $"{Environment.MachineName} {options.Bind} {options.Castv2Port}";
        var seed = BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes(identity)));
        int? PortAt(int index) => options.Castv2Port > 0 ? options.Castv2Port + index : options.Castv2Port;
        var devices = options.Devices.Select((name, index) => new NewDevice(name, Castv2Port: PortAt(index)));
        try
        {
            Add(DefaultId, new([.. devices], Seed: seed));
        }
        catch (IOException error)
        {
            var advice = "Choose another with --castv2-port; each device takes one, counting up.";
            throw new IOException($"{error.Message} {advice}", error);
        }
    }

    public ServedNetwork Add(NewNetwork wanted) => Add(RandomNumberGenerator.GetHexString(12, lowercase: true), wanted);

    public void Remove(string id)
    {
        if (id == DefaultId)
            throw ApiException.Conflict("The default network cannot be removed. Reset it instead.");

        var leaving = this[id];
        lock (sync)
            all = [.. all.Where(network => network != leaving)];
        leaving.Dispose();
    }

    public void Dispose() => Array.ForEach(all, network => network.Dispose());

    // Senders other than Chrome need no root, so a home folder that cannot be written to does not stop them.
    private static DeviceAuthority? OpenAuthority(ServeOptions options, TrafficLog log)
    {
        try
        {
            return options.AuthorityFolder is { } folder ? DeviceAuthority.Open(folder) : null;
        }
        catch (IOException error) when (!options.NeedsAuthority)
        {
            log.Add($"{error.Message} Chrome will not trust the devices. Name another folder with --authority.");
            return null;
        }
    }

    private ServedNetwork Add(string id, NewNetwork wanted)
    {
        var settings = new CastNetworkOptions
        {
            Seed = wanted.Seed,
            StrictMedia = wanted.ProbeMedia ?? options.ProbeMedia,
            RunUnknownApps = true,
            Model = options.Model,
            HlsPlayer = options.HlsPlayer,
        };
        var devices = wanted.Devices ?? [.. options.Devices.Select(name => new NewDevice(name))];
        var cast = new CastNetwork(wanted.FrozenClock ? settings : settings with { Clock = TimeProvider.System });
        var network = new ServedNetwork(id, cast, options.Bind, devices, Authority);
        try
        {
            receivers.Prepare(network);
            foreach (var device in devices)
                network.AddDevice(device);
            lock (sync)
            {
                if (all.Length >= MaxNetworks)
                    throw ApiException.Full(MaxNetworks, "networks");
                all = [.. all, network];
            }
        }
        catch
        {
            network.Dispose();
            throw;
        }

        network.Cast.Journal.Added += entry => log.Add(id, entry);
        network.Cast.Media.Inspected += (device, found) =>
        {
            // On a desk, media on localhost is the rule.
            foreach (var warning in found.Warnings.Where(each => each.Risk != MediaRisk.Local))
                device.Note($"warns: {warning.Text}");
        };
        return network;
    }
}
