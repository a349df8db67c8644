using MailKit.Security;

namespace CastAcceptance.Assurance;

/// <summary>Gets a token for the mail server by OAuth 2 client credentials, as Microsoft 365 asks.</summary>
internal sealed class OAuthLogin
{
    private readonly OAuthSettings settings;
    private readonly Uri tokenUrl;
    private readonly Secrets secrets;
    private string? token;

    /// <exception cref="SetupException">A part is missing or bad.</exception>
    private OAuthLogin(SmtpSettings smtp, Secrets secrets)
    {
        (settings, this.secrets) = (smtp.OAuth, secrets);
        if (
            settings is { ClientId: null } or { ClientSecret: null } or { Tenant: null, TokenUrl: null }
            || smtp is not { Host: not null, User: not null, Password: null }
        )
        {
            throw new SetupException(
                "Assurance:Smtp:OAuth needs its Tenant, ClientId and ClientSecret. It also needs Assurance:Smtp:Host, the mailbox in Assurance:Smtp:User, and no Password."
            );
        }

        var address = settings.TokenUrl
            ?? $"https://login.microsoftonline.com/{Uri.EscapeDataString(settings.Tenant!)}/oauth2/v2.0/token";
        tokenUrl =
            Uri.TryCreate(address, UriKind.Absolute, out var url)
            && url is { Scheme: "https" } or { Scheme: "http", IsLoopback: true }
                ? url
                : throw new SetupException(
                    "Assurance:Smtp:OAuth:TokenUrl must be a full address that starts with https://."
                );
    }

    /// <summary>Null if no part of it is set.</summary>
    public static OAuthLogin? Of(SmtpSettings smtp, Secrets secrets) =>
        smtp.OAuth == new OAuthSettings() ? null : new(smtp, secrets);

    /// <exception cref="IOException">No token was given.</exception>
    public async Task<SaslMechanism> MechanismAsync(string user, Authorities authorities) =>
        new SaslMechanismOAuth2(user, token ??= await QueryAsync(authorities));

    private async Task<string> QueryAsync(Authorities authorities)
    {
        using var form = new FormUrlEncodedContent(
            new Dictionary<string, string>
            {
                ["grant_type"] = "client_credentials",
                ["client_id"] = settings.ClientId!,
                ["client_secret"] = settings.ClientSecret!,
                ["scope"] = settings.Scope,
            }
        );
        try
        {
            using var response = await Outbound.PostAsync(tokenUrl, form, authorities);
            var answer = CastJson.Parse(Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync()));
            secrets.Add(answer.Text("access_token"));
            return response.IsSuccessStatusCode && answer.Text("access_token") is { Length: > 0 } given
                ? given
                : throw new IOException(
                    $"{tokenUrl.Host} gave no token, and answered {(int)response.StatusCode}. {Complaint(answer)} Check Assurance:Smtp:OAuth."
                );
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            throw new IOException($"{tokenUrl.Host} could not be asked for a token: {Outbound.Explain(error)}", error);
        }
    }

    private static string? Complaint(JsonObject? answer) =>
        (answer.Text("error_description") ?? answer.Text("error"))?.Split('\r', '\n')[0];
}
