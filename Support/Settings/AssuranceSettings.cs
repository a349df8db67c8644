namespace CastAcceptance.Support;

/// <summary>The settings of the scheduled check. docs/assurance.md describes them.</summary>
internal sealed class AssuranceSettings
{
    public string? Environment { get; set; }

    public StatusApiSettings Status { get; set; } = new();

    public List<CheckSettings> Checks { get; } = [];

    /// <summary>At least two, so that one check which hangs does not hold up the rest.</summary>
    public int Concurrency { get; set; } = Math.Clamp(System.Environment.ProcessorCount / 2, 2, 16);

    public double RunLimitSeconds { get; set; } = 1020;

    public WebhookSettings Webhook { get; } = new();

    public double PlaySeconds { get; set; } = 3;

    public double LimitSeconds { get; set; } = 300;

    public SmtpSettings Smtp { get; } = new();

    public string? From { get; set; }

    public List<string> To { get; } = [];

    public double ReminderHours { get; set; } = 4;

    public string StateDirectory { get; set; } = "assurance-state";

    public string? PingUrl { get; set; }

    public string? RunUrl { get; set; }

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
        if (Uri.TryCreate(Webhook.Url, UriKind.Absolute, out var hook))
        {
            Array.ForEach(
                [.. hook.AbsolutePath.Split('/').Append(hook.PathAndQuery).Where(part => part.Length >= 16)],
                secrets.Add
            );
        }
    }
}

/// <summary>One of Assurance:Checks.</summary>
internal sealed record CheckSettings
{
    /// <summary>Holds, as JSON, the check that an attempt's process is to run.</summary>
    public const string Variable = "CASTACCEPTANCE_CHECK";

    public string? Name { get; set; }

    public string? Url { get; set; }

    public string? Profile { get; set; }

    public StatusApiSettings Status { get; init; } = new();

    public List<string> To { get; } = [];

    public WatchedReceiver Receiver { get; init; } = new();

    internal void ApplyTo(CastSettings settings)
    {
        (settings.Player.Url, settings.Player.Profile, settings.Player.Folder) = (Url, Profile, null);
        (settings.Assurance.Status, settings.Receiver.Url, settings.Receiver.Load) = (
            Status,
            Receiver.Url,
            Receiver.Load
        );
    }
}

/// <summary>A check's own Receiver:Url and Receiver:Load.</summary>
internal sealed record WatchedReceiver
{
    public string? Url { get; set; }

    public string? Load { get; set; }
}

internal enum WebhookFormat
{
    Slack,
    Teams,
    Json,
}

internal sealed class WebhookSettings
{
    public string? Url { get; set; }

    public WebhookFormat? Format { get; set; }
}

internal sealed record OAuthSettings
{
    public string? Tenant { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    public string? TokenUrl { get; set; }

    public string Scope { get; set; } = "https://outlook.office365.com/.default";
}

internal sealed record StatusApiSettings
{
    public string? Url { get; set; }

    public string? Path { get; set; }

    public string? Page { get; set; }
}

internal enum SmtpSecurity
{
    None,
    StartTls,
    Tls,
}

internal sealed class SmtpSettings
{
    public string? Host { get; set; }

    public int? Port { get; set; }

    public SmtpSecurity? Security { get; set; }

    public string? User { get; set; }

    public string? Password { get; set; }

    public OAuthSettings OAuth { get; } = new();

    public string? CaFile { get; set; }
}
