using CastAcceptance.Assurance;
using CastAcceptance.Support;
using Microsoft.Extensions.Time.Testing;

namespace CastAcceptance.Tests;

/// <summary>A team's settings, state and mail server, on which a test runs one check after another.</summary>
internal sealed class Schedule : IDisposable
{
    public Schedule(SmtpSecurity security = SmtpSecurity.None, bool needsLogin = false)
    {
        Mail = new(security, needsLogin);
        Settings = new()
        {
            ["Run:Results"] = Folder.PathTo("out"),
            ["Assurance:StateDirectory"] = Folder.PathTo("state"),
            ["Assurance:Environment"] = "staging",
            ["Assurance:From"] = "Cast check <check@lantern.test>",
            ["Assurance:To"] = "ann@lantern.test, bob@lantern.test",
            ["Assurance:RunUrl"] = "https://ci.test/runs/7",
            ["Assurance:Smtp:Host"] = "127.0.0.1",
            ["Assurance:Smtp:Port"] = $"{Mail.Port}",
            ["Assurance:Smtp:Security"] = $"{security}",
            ["Assurance:Smtp:CaFile"] = Folder.Write("ca.pem", Mail.Certificate.ExportCertificatePem()),
            ["Assurance:Smtp:User"] = needsLogin ? MailServer.User : "",
            ["Assurance:Smtp:Password"] = needsLogin ? MailServer.Password : "",
        };
    }

    public TempFolder Folder { get; } = new();

    public MailServer Mail { get; }

    public Dictionary<string, string> Settings { get; }

    public FakeTimeProvider Time { get; } = new(new(2030, 1, 2, 3, 0, 0, TimeSpan.Zero));

    public string Output { get; private set; } = "";

    public Action<string> Hear { get; set; } = _ => { };

    public string StatusPage => File.ReadAllText(Folder.PathTo("out/status.html"));

    public string StateFile => Folder.PathTo("state/state-staging.json");

    public IEnumerable<string?> Subjects => Mail.Messages.Select(message => message.Subject);

    public RunResults Results => RunResults.Read(Folder.PathTo("out"));

    public Supervisor Supervisor() =>
        new(
            new SettingsLoader(
                null,
                Settings.ToDictionary(pair => ScenarioRun.VariableOf(pair.Key), pair => (string?)pair.Value)
            ).Load<AllSettings>(),
            line =>
            {
                lock (Settings)
                    Output += $"{line}\n";
                Hear(line);
            }
        )
        {
            Time = Time,
        };

    /// <summary>A check in this process, half an hour after the last, whose attempts have these results.</summary>
    public Task<int> CheckAsync(RunResults first, RunResults? rerun = null)
    {
        var attempts = new Queue<RunResults>([first, rerun ?? first]);
        return CheckAsync(_ => attempts.Dequeue());
    }

    public Task<int> CheckAsync(Func<Check, RunResults> attempt)
    {
        Time.Advance(TimeSpan.FromMinutes(30));
        return Supervisor().CheckAsync((check, _) => Task.FromResult(attempt(check)));
    }

    /// <summary>Lists checks, each as a name and perhaps its own recipient.</summary>
    public Schedule WithChecks(params string[] checks)
    {
        foreach (var (index, parts) in checks.Select(check => check.Split('>')).Index())
        {
            Settings[$"Assurance:Checks:{index}:Name"] = parts[0];
            Settings[$"Assurance:Checks:{index}:Url"] = $"https://player.test/{index}";
            Settings[$"Assurance:Checks:{index}:To"] = parts is [_, var to] ? $"{to}@lantern.test" : "";
        }

        return this;
    }

    /// <summary>The real program, with a real browser unless the arguments say otherwise.</summary>
    public Command Program(params string[] arguments)
    {
        var command = ScenarioRun.CommandFor(
            "Features",
            [.. Settings.Select(pair => (pair.Key, pair.Value)), ("Run:Workers", "1")]
        );
        return command with { Arguments = [.. command.Arguments, "--assurance", .. arguments] };
    }

    public async Task<int> RunAsync(params string[] arguments)
    {
        (var exitCode, Output) = await Program(arguments).RunAsync();
        return exitCode;
    }

    public void Dispose()
    {
        Mail.Dispose();
        Folder.Dispose();
    }
}
