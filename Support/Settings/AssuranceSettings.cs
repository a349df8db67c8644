namespace CastAcceptance.Support;

/// <summary>The settings of the scheduled check. docs/assurance.md describes them.</summary>
internal sealed class AssuranceSettings
{
    public string? Environment { get; set; }

    public StatusApiSettings Status { get; } = new();

    public double PlaySeconds { get; set; } = 3;

    public double LimitSeconds { get; set; } = 300;

    public SmtpSettings Smtp { get; } = new();

    public string? From { get; set; }

    public List<string> To { get; } = [];

    public double ReminderHours { get; set; } = 4;

    public string StateDirectory { get; set; } = "assurance-state";

    public string? PingUrl { get; set; }

    public string? RunUrl { get; set; }

    /// <summary>Whether this process runs the scenarios for a supervisor.</summary>
    internal bool IsAttempt { get; set; }

    internal void AddSecretsTo(Secrets secrets)
    {
        secrets.Add(Smtp.Password);
        secrets.Add(PingUrl);
        secrets.AddTokensOf(Status.Url);
        secrets.AddTokensOf(Status.Page);
    }
}

internal sealed class StatusApiSettings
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

    public string? CaFile { get; set; }
}
