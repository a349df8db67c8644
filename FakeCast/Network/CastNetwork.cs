namespace CastAcceptance.FakeCast;

/// <summary>One home network: its Cast devices, their clock, and everything that is said on it. Thread-safe.</summary>
public sealed class CastNetwork : IDisposable
{
    private readonly Dispatcher dispatcher;
    private readonly Scheduler scheduler;
    private readonly List<FakeChromecast> devices = [];

    /// <summary>Makes a network with no devices.</summary>
    public CastNetwork(CastNetworkOptions? options = null)
    {
        Options = options ?? new();
        Random = new Random(Options.Seed);
        Journal = new Journal(this);
        Faults = new Faults(this);
        dispatcher = new Dispatcher(Journal.Crashed, AnnounceChange);
        scheduler = new Scheduler(Options.Clock, dispatcher);
        scheduler.SkipEnded += () => devices.ForEach(device => device.Player?.ShowTimeHasPassed());
        Media = new MediaCatalog(this);
        Apps = new AppCatalog(this);
    }

    /// <summary>Raised after anything was journalled or any state changed, on the thread that did it. Handlers should only read.</summary>
    public event Action? Changed;

    /// <summary>Raised when a device is added or removed, or becomes reachable or unreachable.</summary>
    public event Action? DevicesChanged;

    /// <summary>Every device, reachable or not, in the order of adding.</summary>
    public IReadOnlyList<FakeChromecast> Devices => Read(devices.ToArray);

    /// <summary>The record of every message.</summary>
    public Journal Journal { get; }

    /// <summary>The rules that hold, delay, drop or refuse messages.</summary>
    public Faults Faults { get; }

    /// <summary>What the devices know about media URLs without fetching them.</summary>
    public MediaCatalog Media { get; }

    /// <summary>The receiver apps that the devices can run, besides the default one.</summary>
    public AppCatalog Apps { get; }

    internal CastNetworkOptions Options { get; }

    internal Random Random { get; }

    /// <summary>Whether a device is waiting, in real time, for a probe or a load interceptor.</summary>
    internal bool HasErrands => Read(() => scheduler.HasErrands);

    /// <summary>The time on the network's clock since the network was made, skips included.</summary>
    internal TimeSpan Now => Read(() => scheduler.Now);

    internal DateTimeOffset UtcNow => scheduler.Epoch + Now;

    /// <summary>Adds a device that is switched on and idle.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public FakeChromecast AddDevice(string name, DeviceOptions? options = null) => Read(() =>
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (devices.Exists(device => device.Name == name))
            throw new ArgumentException($"The network already has a device named \"{name}\".", nameof(name));

        var added = new FakeChromecast(this, name, options ?? new());
        devices.Add(added);
        AnnounceDevices(name, "joined the network");
        return added;
    });

    /// <summary>Switches a device off and takes it away.</summary>
    /// <exception cref="ArgumentException">The device is not on this network.</exception>
    public void RemoveDevice(FakeChromecast device) => Invoke(() =>
    {
        if (!devices.Remove(device))
            throw new ArgumentException($"\"{device.Name}\" is not on this network.", nameof(device));

        device.SwitchOff();
        AnnounceDevices(device.Name, "left the network");
    });

    /// <summary>Lets time pass on the devices at once. Whatever falls due on the way happens in order.</summary>
    /// <remarks>If a queue moves on to an item that must be fetched, the rest of the time passes after that: see <see cref="AdvanceAsync"/>.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or over a year.</exception>
    public void Advance(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(time, TimeSpan.FromDays(366));
        Post(() =>
        {
            Journal.Note("clock", $"{Timecode.Format(time.TotalSeconds)} passes");
            dispatcher.Drain();
            scheduler.Skip(time);
        });
    }

    /// <summary>Does what <see cref="Advance"/> does, and also waits for any fetching on the way.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or over a year.</exception>
    public Task AdvanceAsync(TimeSpan time, CancellationToken cancellation = default)
    {
        Advance(time);
        return WaitUntilAsync(() => Read(() => !scheduler.IsSkipping), Timeout.InfiniteTimeSpan, cancellation);
    }

    /// <summary>Waits, in real time, until a condition holds. It is checked now and after every change.</summary>
    /// <returns>False if the time ran out first.</returns>
    public async Task<bool> WaitUntilAsync(Func<bool> condition, TimeSpan timeout, CancellationToken cancellation = default)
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
        catch (OperationCanceledException) when (deadline.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            return condition();
        }
        finally
        {
            Changed -= Wake;
        }
    }

    /// <summary>Switches every device off and stops the clock. The journal stays readable.</summary>
    public void Dispose() => Invoke(() =>
    {
        devices.ForEach(device => device.SwitchOff());
        scheduler.Dispose();
        Media.Close();
    });

    /// <summary>Runs an action now, or after the running one. Only the outermost caller sees its action's exception.</summary>
    internal void Post(Action action) => dispatcher.Post(action);

    /// <summary>Runs an action once everything that can happen in process, without time passing, has happened.</summary>
    internal void PostLast(Action action) => dispatcher.PostLast(action);

    /// <summary>Runs an action now, even inside another, so that its exception always reaches the caller.</summary>
    internal void Invoke(Action action) => dispatcher.Invoke(action);

    internal T Read<T>(Func<T> read) => dispatcher.Read(read);

    internal IDisposable Schedule(TimeSpan delay, Action action) => Read(() => scheduler.Schedule(delay, action));

    /// <inheritdoc cref="Scheduler.BeginErrand"/>
    internal IDisposable BeginErrand() => scheduler.BeginErrand();

    /// <summary>Takes a message across a boundary, by way of the journal and the faults.</summary>
    /// <param name="hop">The message.</param>
    /// <param name="deliver">Hands it over, on the dispatcher.</param>
    /// <param name="refuse">Answers it with an error. Without this, refusing a message drops it.</param>
    internal void Pass(Hop hop, Action deliver, Action? refuse = null) =>
        Post(() => dispatcher.Guard(() => Faults.Apply(hop, deliver, refuse)));

    internal void AnnounceDevices(string deviceName, string what)
    {
        Journal.Note(deviceName, what);
        Post(() => DevicesChanged?.Invoke());
    }

    internal string NewId()
    {
        Span<byte> bytes = stackalloc byte[16];
        Random.NextBytes(bytes);
        return new Guid(bytes).ToString();
    }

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
