namespace CastAcceptance.Assurance;

/// <summary>Every setting: those of a run, and the scheduled check's.</summary>
internal sealed record AllSettings : CastSettings
{
    public AssuranceSettings Assurance { get; init; } = new();

    internal override void Check()
    {
        base.Check();
        SettingRules.CheckRange("Assurance:PlaySeconds", Assurance.PlaySeconds, 0.1, 600);
    }

    internal override void AddSecretsTo(Secrets secrets)
    {
        base.AddSecretsTo(secrets);
        Assurance.AddSecretsTo(secrets);
    }
}

/// <summary>The settings of the scheduled check. docs/assurance.md describes them.</summary>
internal sealed record AssuranceSettings
{
    public string? Environment { get; init; }

    public StatusApiSettings Status { get; init; } = new();

    public List<CheckSettings> Checks { get; } = [];

    /// <summary>At least two, so that one check which hangs does not hold up the rest.</summary>
    public int Concurrency { get; init; } = Math.Clamp(System.Environment.ProcessorCount / 2, 2, 16);

    public double RunLimitSeconds { get; init; } = 1020;

    public WebhookSettings Webhook { get; } = new();

    public double PlaySeconds { get; init; } = 3;

    public double LimitSeconds { get; init; } = 300;

    public SmtpSettings Smtp { get; } = new();

    public string? From { get; init; }

    public List<string> To { get; } = [];

    public double ReminderHours { get; init; } = 4;

    public string StateDirectory { get; init; } = "assurance-state";

    public string? PingUrl { get; init; }

    public string? RunUrl { get; init; }

    internal void AddSecretsTo(Secrets secrets)
    {
        secrets.Add(Smtp.Password);
        secrets.Add(PingUrl);
        secrets.Add(Smtp.OAuth.ClientSecret);
        foreach (var check in Checks.Append(new() { Status = Status }))
            Array.ForEach([check.Url, check.Receiver.Url, check.Status.Url, check.Status.Page], secrets.Learn);

        // A service may quote any part of a webhook's address, and the path is its password.
        secrets.Add(Webhook.Url);
        secrets.Learn(Webhook.Url);
        var parts = WebOrigin.AddressIn(Webhook.Url) is { } hook
            ? hook.AbsolutePath.Split('/').Append(hook.PathAndQuery)
            : [];
        foreach (var part in parts.Where(part => part.Length >= 16))
            secrets.Add(part);
    }
}

/// <summary>One of Assurance:Checks.</summary>
internal sealed record CheckSettings
{
    /// <summary>Holds, as JSON, the check that an attempt's process is to run.</summary>
    public const string Variable = "CASTACCEPTANCE_CHECK";

    public string? Name { get; init; }

    public string? Url { get; init; }

    public string? Profile { get; init; }

    public StatusApiSettings Status { get; init; } = new();

    public List<string> To { get; } = [];

    public WatchedReceiver Receiver { get; init; } = new();

    internal AllSettings Over(AllSettings settings) =>
        settings with
        {
            Player = new() { Url = Url, Profile = Profile },
            Receiver = settings.Receiver with { Url = Receiver.Url, Load = Receiver.Load },
            Assurance = settings.Assurance with { Status = Status },
        };
}

/// <summary>A check's own Receiver:Url and Receiver:Load.</summary>
internal sealed record WatchedReceiver
{
    public string? Url { get; init; }

    public string? Load { get; init; }
}

internal enum WebhookFormat
{
    Slack,
    Teams,
    Json,
}

internal sealed record WebhookSettings
{
    public string? Url { get; init; }

    public WebhookFormat? Format { get; init; }
}

internal sealed record OAuthSettings
{
    public string? Tenant { get; init; }

    public string? ClientId { get; init; }

    public string? ClientSecret { get; init; }

    public string? TokenUrl { get; init; }

    public string Scope { get; init; } = "https://outlook.office365.com/.default";
}

internal sealed record StatusApiSettings
{
    public string? Url { get; init; }

    public string? Path { get; init; }

    public string? Page { get; init; }
}

internal enum SmtpSecurity
{
    None,
    StartTls,
    Tls,
}

internal sealed record SmtpSettings
{
    public string? Host { get; init; }

    public int? Port { get; init; }

    public SmtpSecurity? Security { get; init; }

    public string? User { get; init; }

    public string? Password { get; init; }

    public OAuthSettings OAuth { get; } = new();

    public string? CaFile { get; init; }
}
