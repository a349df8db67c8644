using System.ComponentModel;

namespace CastAcceptance.Tool;

/// <param name="Url">What it opens. The default is the server's own page.</param>
/// <param name="Program">The default is the installed one.</param>
internal sealed record ChromeOptions(string? Url, string? Program);

/// <summary>A Chrome in a profile of its own, which trusts the server's devices. It closes with the server.</summary>
internal sealed class ChromeWindow : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Process process;
    private readonly CastPort port;
    private string? lastWords;

    private ChromeWindow(Process process, CastPort port) => (this.process, this.port) = (process, port);

    /// <summary>Chromium refuses its sandbox to root.</summary>
    public static bool HasSandbox => !Environment.IsPrivilegedProcess || OperatingSystem.IsWindows();

    /// <exception cref="IOException">There is no such browser, or it cannot be started.</exception>
    public static ChromeWindow Open(CastServer server, ChromeOptions options)
    {
        var program = options.Program
            ?? new[] { BrowserPlaces.Chrome, BrowserPlaces.Chromium, BrowserPlaces.Edge }
                .SelectMany(places => places)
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
            var window = new ChromeWindow(
                Process.Start(
                    new ProcessStartInfo(program, arguments)
                    {
                        RedirectStandardOutput = true,
                        RedirectStandardError = true,
                    }
                )!,
                port
            );
            window.process.ErrorDataReceived += (_, line) => window.Receive(line.Data);
            window.process.BeginErrorReadLine();
            window.process.BeginOutputReadLine();
            return window;
        }
        catch (Win32Exception error)
        {
            throw new IOException(
                $"The browser {program} cannot be started: {new Win32Exception(error.NativeErrorCode).Message}. Name another with --chrome-path.",
                error
            );
        }
    }

    /// <summary>Says why Chrome has not reached the device, or returns null once it has.</summary>
    public async Task<string?> FindTroubleAsync(CastNetwork network, CancellationToken stop)
    {
        var reaching = network.WaitUntilAsync(() => port.HasSenders, Patience, stop);
        await Task.WhenAny(reaching, process.WaitForExitAsync(stop));
        return reaching is { IsCompletedSuccessfully: true, Result: true } || stop.IsCancellationRequested ? null
            : process.HasExited
                ? $"The browser has closed. {lastWords ?? "If it was open with this profile already, close it and start again."}"
            : "The browser has not connected to the device. It does so when a page looks for Cast devices or its Cast menu opens. "
                + "If it lists none then, its media router is switched off: look for EnableMediaRouter in chrome://policy.";
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    private void Receive(string? line)
    {
        if (
            line?.Contains("Missing X server", StringComparison.Ordinal) == true
            || line?.Contains("FATAL", StringComparison.Ordinal) == true
        )
        {
            lastWords = line.Split("] ", 2)[^1];
        }
    }
}
