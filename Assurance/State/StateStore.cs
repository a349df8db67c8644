namespace CastAcceptance.Assurance;

/// <summary>The state file, held by one run at a time. Trouble with it is reported, and never stops an alert.</summary>
internal sealed class StateStore(string folder, string? environment) : IDisposable
{
    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(100);
    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly string file = Path.Combine(
        folder,
        environment is null ? "state.json" : $"state-{Uri.EscapeDataString(environment)}.json"
    );
    private FileStream? held;

    public event Action<string>? Warned;

    /// <summary>Whether the next run will not know what this one did.</summary>
    public bool HasFailed { get; private set; }

    /// <summary>Waits for an overlapping run to end. The system frees the lock of one that is killed.</summary>
    public async Task LockAsync(TimeSpan patience, StopRequest stop)
    {
        var clock = Stopwatch.StartNew();
        var lockFile = Path.ChangeExtension(file, "lock");
        while (held is null && !HasFailed && !stop.IsRequested)
        {
            try
            {
                Directory.CreateDirectory(folder);
                held = new(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(lockFile) && clock.Elapsed < patience)
            {
                // No platform raises an event when a file's lock is freed.
                await Task.Delay(BetweenTries);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Fail(error);
            }
        }
    }

    public AssuranceState Read()
    {
        try
        {
            return held is not null && File.Exists(file) ? Parse(File.ReadAllText(file)) : new();
        }
        catch (Exception error)
        {
            SetAside(error);
            return new();
        }
    }

    /// <summary>Keeps the file under another name, and says that it could not be used for this reason.</summary>
    public void SetAside(Exception damage)
    {
        var aside = $"{file}.damaged-{DateTime.UtcNow.ToString("yyyyMMdd-HHmmss-fff", CultureInfo.InvariantCulture)}";
        Warned?.Invoke(
            $"The state was damaged, and is set aside as {aside}. "
                + $"An alert may be repeated, or a recovery go untold. The cause: {damage.Message}"
        );
        Try(() => File.Move(file, aside));
    }

    public void Write(AssuranceState state)
    {
        if (held is null)
            return;
        Try(() =>
        {
            var draft = Path.ChangeExtension(file, "draft");
            using (var stream = File.Create(draft))
            {
                JsonSerializer.Serialize(stream, state, Format);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, file, overwrite: true);
        });
    }

    public void Dispose() => held?.Dispose();

    private static AssuranceState Parse(string json)
    {
        var state = JsonSerializer.Deserialize<AssuranceState>(json, Format)
            ?? throw new InvalidDataException("It holds null.");
        if (state.FormatVersion is < 1 or > AssuranceState.CurrentVersion)
        {
            throw new InvalidDataException(
                $"Its format version is {state.FormatVersion}, and this build reads up to {AssuranceState.CurrentVersion}."
            );
        }

        object?[] items =
        [
            .. state.Outbox,
            .. state.Incident?.Problems ?? [],
            .. state.Posts,
            .. state.Checks.Values.SelectMany<CheckRecord?, object?>(record =>
                [record, .. record?.Incident?.Problems ?? [], .. record?.Tallies ?? [], .. record?.Changes ?? []]
            ),
        ];
        if (items.Contains(null))
            throw new InvalidDataException("A list in it holds null.");

        // News that cannot be sent, or that a server would refuse for ever, would block all that comes later.
        var arePostsWhole = state.Posts.All(post => post.Subject.Length > 0 && Enum.IsDefined(post.Event));
        if (!arePostsWhole || !state.Outbox.All(IsWhole))
            throw new InvalidDataException("A mail or a post in it is not whole.");
        return state with { FormatVersion = AssuranceState.CurrentVersion };
    }

    private static bool IsWhole(PendingMail mail)
    {
        using var message = MimeMessage.Load(new MemoryStream(mail.Message));
        return message is { MessageId: not null, Subject.Length: > 0, TextBody: not null };
    }

    private void Try(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Fail(error);
        }
    }

    private void Fail(Exception error)
    {
        if (!HasFailed)
        {
            Warned?.Invoke(
                $"The state cannot be kept in {folder}, so alerts will be repeated. Check Assurance:StateDirectory. "
                    + $"The cause: {error.Message}"
            );
        }

        HasFailed = true;
    }
}
