namespace CastAcceptance.Tool;

/// <summary>By default the installed browser opens the server's own page.</summary>
internal sealed record ChromeOptions(string? Url, string? Program);

/// <summary>A Chrome in a profile of its own, which trusts the server's devices. It closes with the server.</summary>
internal sealed class ChromeWindow(Process process, CastPort port) : IDisposable
{
    public const string NoSandbox =
        "The browser runs without its sandbox, since this is root. Run as another user to have one.";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private string? lastWords;

    /// <summary>Chromium refuses its sandbox to root.</summary>
    public static bool HasSandbox => !Environment.IsPrivilegedProcess || OperatingSystem.IsWindows();

    /// <exception cref="IOException">There is no such browser, or it cannot be started.</exception>
    public static ChromeWindow Open(CastServer server, ChromeOptions options)
    {
        var program = options.Program
            ?? BrowserPlaces
                .Chrome.Concat(BrowserPlaces.Chromium)
                .Concat(BrowserPlaces.Edge)
                .FirstOrDefault(File.Exists)
            ?? throw new IOException(
                "No Chrome, Chromium or Edge was found. Install one, or name its program with --chrome-path."
            );
        var (authority, port) = (server.Networks.Authority.Value!, server.Networks.Default.Ports[0]);
        var device = new IPEndPoint(IPAddress.Parse(server.Address.IdnHost), port.EndPoint.Port);
        string[] arguments =
        [
            $"--user-data-dir={Path.Combine(authority.Folder, "chrome-profile")}",
            "--no-first-run",
            "--no-default-browser-check",
            "--hide-crash-restore-bubble",
            .. HasSandbox ? [] : new[] { "--no-sandbox" },
            // By mDNS it learns of every device, and by its real name.
            .. ChromeSwitches.For(authority, server.Options.Advertise ? [] : [device]),
            options.Url ?? $"{server.Address}?router=browser",
        ];
        try
        {
            var start = new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            var process = Process.Start(start)!;
            var window = new ChromeWindow(process, port);
            process.ErrorDataReceived += (_, line) => window.Receive(line.Data ?? "");
            process.BeginErrorReadLine();
            process.BeginOutputReadLine();
            return window;
        }
        catch (Win32Exception error)
        {
            var why = new Win32Exception(error.NativeErrorCode).Message;
            throw new IOException(
                $"The browser {program} cannot be started: {why}. Name another with --chrome-path.",
                error
            );
        }
    }

    /// <summary>Logs why Chrome has not reached the device, unless it does.</summary>
    public async Task WatchAsync(CastNetwork network, TrafficLog log, CancellationToken stop)
    {
        if (await FindTroubleAsync(network, stop) is { } trouble)
            log.Add(trouble);
    }

    /// <summary>Says why Chrome has not reached the device, or returns null once it has.</summary>
    public async Task<string?> FindTroubleAsync(CastNetwork network, CancellationToken stop)
    {
        var reaching = network.WaitUntilAsync(() => port.HasSenders, Patience, stop);
        await Task.WhenAny(reaching, process.WaitForExitAsync(stop));
        if (reaching is { IsCompletedSuccessfully: true, Result: true } || stop.IsCancellationRequested)
            return null;
        if (process.HasExited)
            return $"The browser has closed. {lastWords ?? "If it was open with this profile already, close it and start again."}";
        return "The browser has not connected to the device. It does so when a page looks for Cast devices or its Cast menu opens. "
            + "If it lists none then, its media router is switched off: look for EnableMediaRouter in chrome://policy.";
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    private void Receive(string line)
    {
        if (line.Contains("Missing X server") || line.Contains("FATAL"))
            lastWords = line.Split("] ", 2)[^1];
    }
}
