using System.Net.Sockets;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

/// <summary>A token service and a mail server that answer as Microsoft's documents say.</summary>
public sealed class OAuthTests
{
    private const string Secret = "cl1ent~secret+of/the-app";
    private const string Token = "t0ken-for-the-mailbox";

    [TestCase(Secret, "robot@lantern.test", 0, "Mailed ann@lantern.test")]
    [TestCase("an-expired-secret", "robot@lantern.test", 2, "*gave no token*401*AADSTS7000215*Assurance:Smtp:OAuth*")]
    [TestCase(Secret, "other@lantern.test", 2, "*refused the login, and said: 535*5.7.3*may send as that mailbox*")]
    public async Task Mail_is_sent_with_a_token_or_the_refusal_is_explained(
        string secret,
        string mailbox,
        int exitCode,
        string said
    )
    {
        await using var tokens = new WebService { Answer = IssueAsync };
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        _ = ServeMailAsync(listener);
        using var schedule = new Schedule
        {
            Settings =
            {
                ["Assurance:Smtp:Port"] = $"{((IPEndPoint)listener.LocalEndpoint).Port}",
                ["Assurance:Smtp:User"] = mailbox,
                ["Assurance:Smtp:OAuth:TokenUrl"] = $"{tokens.Url}/tenant/oauth2/v2.0/token",
                ["Assurance:Smtp:OAuth:ClientId"] = "app",
                ["Assurance:Smtp:OAuth:ClientSecret"] = secret,
            },
        };

        (await schedule.Supervisor().SendTestMailAsync()).Should().Be(exitCode, schedule.Output);

        schedule.Output.Should().Match($"*{said}*").And.NotContainAny(secret, Token);
    }

    [TestCase("Assurance:Smtp:OAuth:TokenUrl", "http://login.test/token", "*TokenUrl*https://*")]
    [TestCase("Assurance:Smtp:OAuth:ClientSecret", "", "*needs its Tenant, ClientId and ClientSecret*")]
    [TestCase("Assurance:Smtp:Password", "as well", "*no Password*")]
    public void Settings_that_cannot_work_are_refused(string key, string value, string message)
    {
        using var schedule = new Schedule
        {
            Settings =
            {
                ["Assurance:Smtp:User"] = "robot@lantern.test",
                ["Assurance:Smtp:OAuth:Tenant"] = "lantern.test",
                ["Assurance:Smtp:OAuth:ClientId"] = "app",
                ["Assurance:Smtp:OAuth:ClientSecret"] = Secret,
                [key] = value,
            },
        };

        schedule.Invoking(each => each.Supervisor()).Should().Throw<Support.SetupException>().WithMessage(message);
    }

    private static async Task<IResult> IssueAsync(HttpContext context)
    {
        var form = await context.Request.ReadFormAsync();
        return
            $"{form["grant_type"]} {form["client_id"]} {form["client_secret"]} {form["scope"]}"
            == $"client_credentials app {Secret} https://outlook.office365.com/.default"
            ? Results.Json(
                new
                {
                    token_type = "Bearer",
                    expires_in = 3599,
                    access_token = Token,
                }
            )
            : Results.Json(
                new
                {
                    error = "invalid_client",
                    error_description = $"AADSTS7000215: Invalid client secret {form["client_secret"]}.\r\nTrace ID: 1",
                },
                statusCode: 401
            );
    }

    private static async Task ServeMailAsync(TcpListener listener)
    {
        using var client = await listener.AcceptTcpClientAsync();
        using var reader = new StreamReader(client.GetStream());
        await using var writer = new StreamWriter(client.GetStream()) { AutoFlush = true, NewLine = "\r\n" };
        var login =
            $"AUTH XOAUTH2 {Convert.ToBase64String(Encoding.ASCII.GetBytes($"user=robot@lantern.test\u0001auth=Bearer {Token}\u0001\u0001"))}";
        var (isKnown, isInData) = (false, false);
        await writer.WriteLineAsync("220 Ready");
        while (await reader.ReadLineAsync() is { } line)
        {
            isKnown |= line == login;
            if (isInData && line != ".")
                continue;
            isInData = line == "DATA";
            await writer.WriteLineAsync(
                line.Split(' ')[0] switch
                {
                    "EHLO" => "250-Hello\r\n250 AUTH LOGIN XOAUTH2",
                    "AUTH" => isKnown
                        ? "235 2.7.0 Authentication successful"
                        : $"535 5.7.3 Authentication unsuccessful for {Token}",
                    _ when !isKnown => "530 5.7.57 Client not authenticated",
                    "DATA" => "354 Go on",
                    _ => "250 OK",
                }
            );
        }
    }
}
