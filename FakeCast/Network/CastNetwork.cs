namespace CastAcceptance.FakeCast;

/// <summary>One home network: its Cast devices, their clock, and everything that is said on it. Thread-safe.</summary>
public sealed class CastNetwork : IDisposable
{
    private readonly List<FakeChromecast> devices = [];

    /// <summary>Makes a network with no devices.</summary>
    public CastNetwork(CastNetworkOptions? options = null)
    {
        Options = options ?? new();
        Dispatcher = new(ReportCrash, AnnounceChange);
        Clock = new(Options.Clock, Dispatcher);
        Random = new(Options.Seed);
        Journal = new(Dispatcher);
        Faults = new(this);
        Media = new(Options);
        Apps = new(this);
        Clock.SkipEnded += () => devices.ForEach(device => device.Player?.ShowTimeHasPassed());
    }

    /// <summary>Raised after anything was journalled or any state changed, on the thread that did it. Handlers should only read.</summary>
    public event Action? Changed;

    /// <summary>Raised when a device is added or removed, becomes reachable or unreachable, or can run other apps.</summary>
    public event Action? DevicesChanged;

    /// <summary>Every device, reachable or not, in the order of adding.</summary>
    public IReadOnlyList<FakeChromecast> Devices => Dispatcher.Read(devices.ToArray);

    /// <summary>The record of every message.</summary>
    public Journal Journal { get; }

    /// <summary>The rules that hold, delay, drop or refuse messages.</summary>
    public Faults Faults { get; }

    /// <summary>What the devices know about media URLs without fetching them.</summary>
    public MediaCatalog Media { get; }

    /// <summary>The receiver apps that the devices can run, besides the default one.</summary>
    public AppCatalog Apps { get; }

    internal CastNetworkOptions Options { get; }

    internal Dispatcher Dispatcher { get; }

    internal NetworkClock Clock { get; }

    internal SeededRandom Random { get; }

    /// <summary>Adds a device that is switched on and idle.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken, or there is no such model.</exception>
    public FakeChromecast AddDevice(string name, DeviceOptions? options = null) =>
        Dispatcher.Read(() =>
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(name);
            if (devices.Exists(device => device.Name == name))
                throw new ArgumentException($"The network already has a device named \"{name}\".", nameof(name));

            var added = new FakeChromecast(this, name, options ?? new());
            devices.Add(added);
            Announce(name, "joined the network");
            return added;
        });

    /// <summary>Switches a device off and takes it away.</summary>
    /// <exception cref="ArgumentException">The device is not on this network.</exception>
    public void RemoveDevice(FakeChromecast device) =>
        Dispatcher.Invoke(() =>
        {
            if (!devices.Remove(device))
                throw new ArgumentException($"\"{device.Name}\" is not on this network.", nameof(device));

            device.SwitchOff();
            Announce(device.Name, "left the network");
        });

    /// <summary>Lets time pass on the devices at once. Whatever falls due on the way happens in order.</summary>
    /// <remarks>
    /// If a queue moves on to an item that must be fetched, the rest of the time passes after that: see
    /// <see cref="AdvanceAsync"/>.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or over a year.</exception>
    public void Advance(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(time, TimeSpan.FromDays(366));
        Dispatcher.Post(() =>
        {
            Journal.Note("clock", $"{Timecode.Format(time.TotalSeconds)} passes");
            Dispatcher.Drain();
            Clock.Skip(time);
        });
    }

    /// <summary>Does what <see cref="Advance"/> does, and also waits for any fetching on the way.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or over a year.</exception>
    public Task AdvanceAsync(TimeSpan time, CancellationToken cancellation = default)
    {
        Advance(time);
        return WaitUntilAsync(() => Dispatcher.Read(() => !Clock.IsSkipping), Timeout.InfiniteTimeSpan, cancellation);
    }

    /// <summary>Waits, in real time, until a condition holds. It is checked now and after every change.</summary>
    /// <returns>False if the time ran out first.</returns>
    public async Task<bool> WaitUntilAsync(
        Func<bool> condition,
        TimeSpan timeout,
        CancellationToken cancellation = default
    )
    {
        var changes = System.Threading.Channels.Channel.CreateBounded<bool>(1);
        void Wake() => changes.Writer.TryWrite(true);

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(timeout);
        Changed += Wake;
        try
        {
            while (!condition())
                await changes.Reader.ReadAsync(deadline.Token).ConfigureAwait(false);
            return true;
        }
        catch (OperationCanceledException)
            when (deadline.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            return condition();
        }
        finally
        {
            Changed -= Wake;
        }
    }

    /// <summary>Switches every device off and stops the clock. The journal stays readable.</summary>
    public void Dispose() =>
        Dispatcher.Invoke(() =>
        {
            devices.ForEach(device => device.SwitchOff());
            Clock.Dispose();
            Media.Close();
        });

    /// <summary>Tells whoever searches for devices that the answer may have changed, and notes why.</summary>
    internal void Announce(string source, string what)
    {
        Journal.Note(source, what);
        Dispatcher.Post(() => DevicesChanged?.Invoke());
    }

    private void ReportCrash(Exception exception) => Journal.Crashed(exception);

    private void AnnounceChange()
    {
        try
        {
            Changed?.Invoke();
        }
        catch (Exception exception)
        {
            Journal.ListenerFailed(exception);
        }
    }
}
