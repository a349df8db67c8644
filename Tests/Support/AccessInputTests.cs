using System.Security.Cryptography.X509Certificates;
using CastAcceptance.Assurance;
using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>The keys and files that get a run past a login or a private authority, as people write them.</summary>
public sealed class AccessInputTests
{
    [TestCase("""{ "storageState": "absent.json" }""", "storageState names *absent.json, which does not exist.")]
    [TestCase("""{ "storageState": "own.json" }""", "*has neither \"cookies\" nor \"origins\".")]
    [TestCase("""{ "storageState": "old.json" }""", "*old.json has expired: \"id\" lasted until 2001-09-09*")]
    [TestCase("""{ "login": { "steps": [] } }""", "login.steps needs from 1 to 20 steps.")]
    [TestCase("""{ "login": { "steps": [{ "fill": "#u" }] } }""", "login.steps[0] must have either*")]
    [TestCase("""{ "login": { "step": [] } }""", "*Did you mean login.steps?")]
    [TestCase("""{ "login": { "url": "file:///x", "steps": [{ "click": "a" }] } }""", "login.url must be a path*")]
    [TestCase("""{ "localStorage": ["token"] }""", "localStorage must be an object*")]
    public void A_mistake_is_named(string json, string message)
    {
        using var folder = new TempFolder();
        folder.Write(
            "old.json",
            """{ "cookies": [{ "name": "id", "value": "x", "domain": "a.test", "expires": 1e9 }] }"""
        );

        FluentActions
            .Invoking(() => Load(folder.Write("own.json", json), new()))
            .Should()
            .Throw<SetupException>()
            .WithMessage($"*{message}");
    }

    [Test]
    public void Stored_values_are_secrets_but_preferences_are_not()
    {
        using var folder = new TempFolder();
        var secrets = new Secrets();

        var profile = Load(
            folder.Write(
                "own.json",
                """{ "LocalStorage": { "token": "abc123", "theme": "dark" }, "sessionstorage": { "user": { "key": "k3y-of-ours" } } }"""
            ),
            secrets
        );

        profile.SessionStorage["user"].Should().Be("""{"key":"k3y-of-ours"}""");
        secrets.Hide("abc123 dark k3y-of-ours").Should().Be("*** dark ***");
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("der")]
    public void An_authority_is_read_however_it_was_saved(string form)
    {
        using var folder = new TempFolder();
        var authority = TestAuthority.Create();
        using var root = X509Certificate2.CreateFromPem(authority.RootPem);
        using var server = authority.LoadServer();
        using var stranger = TestAuthority.Create().LoadServer();
        if (form == "der")
        {
            File.WriteAllBytes(folder.PathTo("CA.crt"), root.RawData);
        }
        else
        {
            File.WriteAllText(
                folder.PathTo("CA.crt"),
                authority.RootPem.ReplaceLineEndings("\r\n"),
                Encoding.GetEncoding(form)
            );
        }

        var read = Authorities.Read(folder.Path, "Browser:CaFile", "ca.crt");

        const System.Net.Security.SslPolicyErrors unknownRoot = System
            .Net
            .Security
            .SslPolicyErrors
            .RemoteCertificateChainErrors;
        read.Accept(this, server, null, unknownRoot).Should().BeTrue();
        read.Accept(this, stranger, null, unknownRoot).Should().BeFalse();
        read.Accept(this, server, null, unknownRoot | System.Net.Security.SslPolicyErrors.RemoteCertificateNameMismatch)
            .Should()
            .BeFalse();
    }

    [Test]
    public void A_file_that_is_no_certificate_is_named_and_not_shown()
    {
        using var folder = new TempFolder();
        var key = folder.Write("site.key", TestAuthority.Create().ServerKeyPem);

        FluentActions
            .Invoking(() => Authorities.Read(Environment.CurrentDirectory, "Browser:CaFile", key))
            .Should()
            .Throw<SetupException>()
            .WithMessage("Browser:CaFile must be a PEM file, and *site.key has no \"BEGIN CERTIFICATE\".");
    }

    [Test]
    public void A_users_switches_cannot_turn_the_media_router_on()
    {
        var settings = new SettingsLoader(
            null,
            new Dictionary<string, string?> { ["CAST_Browser__Arguments"] = "--lang=de --disable-features=One,Two" }
        ).Load<AllSettings>();

        var arguments = ChromiumLauncher.Options(BrowserName.Chromium, settings.Browser, hasSandbox: true).Arguments;

        arguments
            .Should()
            .Contain("--lang=de")
            .And.ContainSingle(each => each.StartsWith("--disable-features"))
            .Which.Should()
            .Contain("MediaRouter")
            .And.EndWith(",One,Two");
    }

    private static PlayerProfile Load(string file, Secrets secrets) =>
        ProfileLoader.Load(new() { Player = new() { Profile = file } }, secrets);
}
