using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Support;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace CastAcceptance.Tests;

public sealed class PrivateAuthorityTests
{
    // Each way ends once it has been answered or refused.
    private const string Script = """
        const get = url => fetch(url, { mode: 'no-cors' }).catch(() => {});
        const socket = url => new Promise(done => { new WebSocket(url.replace('https', 'wss')).onclose = done; });
        const both = (server, who) => Promise.all([get(`${server}/${who}-fetch`), socket(`${server}/${who}-socket`)]);
        const all = who => Promise.all(servers.map(server => both(server, who)));
        const tell = who => all(who).then(() => get(`/done/${who}`));
        if (self.document) {
          new Worker('/script.js', { name: 'worker' });
          new SharedWorker('/script.js', { name: 'shared' });
          navigator.serviceWorker.register('/script.js');
          Promise.all(servers.map(server => get(`/redirect?to=${server}/redirected`))).then(() => tell('page'));
        } else if (self.registration) oninstall = event => event.waitUntil(tell('service'));
        else tell(name);
        """;

    private static readonly string[] Askers = ["page", "worker", "shared", "service"];

    [TestCase("Chromium", false)]
    [TestCase("Firefox", false, Category = LongAttribute.Category)]
    [TestCase("Chrome", true, Category = LongAttribute.Category)]
    public async Task The_browser_reaches_the_servers_that_the_file_vouches_for_and_no_other(string name, bool isOnGrid)
    {
        var browserName = Enum.Parse<BrowserName>(name);
        Prerequisite.Require(browserName != BrowserName.Firefox || FirefoxTests.IsInstalled(), "Firefox");
        using var folder = new TempFolder();
        var authority = TestAuthority.Create();
        var (own, ownAsRoot) = (SelfSigned("127.0.0.1", isRoot: false), SelfSigned("root.localhost", isRoot: true));
        var (expired, forOtherHost) = (SelfSigned("old.localhost", true, -1), SelfSigned("other.test", true));
        var wildcard = SelfSigned("*.dev.localhost", isRoot: false);
        await using Site page = new("localhost", authority.LoadServer()),
            selfSigned = new("127.0.0.1", own),
            selfSignedRoot = new("root.localhost", ownAsRoot),
            subdomain = new("www.dev.localhost", wildcard),
            stranger = new("localhost", TestAuthority.Create().LoadServer()),
            impostor = new("127.0.0.1", SelfSigned("127.0.0.1", isRoot: false)),
            outdated = new("old.localhost", expired),
            misnamed = new("localhost", forOtherHost);
        Site[] trusted = [page, selfSigned, selfSignedRoot, subdomain];
        Site[] distrusted = [stranger, impostor, outdated, misnamed];
        page.Servers = [.. trusted, .. distrusted];
        var listed = new[] { own, ownAsRoot, wildcard, expired, forOtherHost }.Select(each =>
            each.ExportCertificatePem()
        );
        var file = folder.Write("ca.pem", string.Join('\n', listed.Prepend(authority.RootPem)));
        using var port = new ReservedPort();
        using var grid = isOnGrid
            ? await GridServer.StartAsync(
                GridServer.CommandFor("standalone", "127.0.0.1", port.Number, GridServer.Offering(1, browserName))
            )
            : null;
        await using var browser = await Browser.StartAsync(
            new()
            {
                Name = browserName,
                Grid = isOnGrid ? $"http://127.0.0.1:{port.Number}" : null,
                Authorities = Authorities.Read(Environment.CurrentDirectory, "Browser:CaFile", file),
            },
            CastScripts.StandIn
        );
        var (_, tab) = await browser.CleanTabs.TakeAsync();

        (await tab.NavigateAsync(page.Url, TimeSpan.FromMinutes(1))).Should().BeNull();
        await page.AllDone.Task.WaitAsync(TimeSpan.FromMinutes(2));

        var ways = Askers.SelectMany(who => new[] { $"/{who}-fetch", $"/{who}-socket" }).Append("/redirected");
        trusted.Should().AllSatisfy(site => site.Paths.Should().Contain(ways));
        distrusted.Should().AllSatisfy(site => site.Paths.Should().BeEmpty());
    }

    [Test]
    public void A_Firefox_on_a_Grid_is_refused_since_it_cannot_be_given_the_file()
    {
        using var folder = new TempFolder();
        var file = folder.Write("ca.pem", TestAuthority.Create().RootPem);

        FluentActions
            .Invoking(() =>
                FirefoxLauncher.GridOptions(
                    new() { Authorities = Authorities.Read(Environment.CurrentDirectory, "", file) }
                )
            )
            .Should()
            .Throw<SetupException>()
            .WithMessage("Browser:CaFile cannot be given to a Firefox on a Grid.*");
    }

    private static X509Certificate2 SelfSigned(string host, bool isRoot, int daysLeft = 1)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var (request, names) = (
            new CertificateRequest($"CN={host}", key, HashAlgorithmName.SHA256),
            new SubjectAlternativeNameBuilder()
        );
        if (IPAddress.TryParse(host, out var address))
            names.AddIpAddress(address);
        else
            names.AddDnsName(host);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isRoot, false, 0, true));
        using var made = request.CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-2),
            DateTimeOffset.UtcNow.AddDays(daysLeft)
        );
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }

    private sealed class Site : IAsyncDisposable
    {
        private readonly WebApplication app;

        public Site(string host, X509Certificate2 certificate)
        {
            var builder = WebApplication.CreateEmptyBuilder(new());
            builder
                .WebHost.UseKestrelCore()
                .ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0, port => port.UseHttps(certificate)));
            app = builder.Build();
            app.Run(context => Answer(context.Request).ExecuteAsync(context));
            app.StartAsync().GetAwaiter().GetResult();
            Url = $"https://{host}:{new Uri(app.Urls.Single()).Port}";
        }

        public string Url { get; }

        public Site[] Servers { get; set; } = [];

        public ConcurrentQueue<string> Paths { get; } = new();

        public TaskCompletionSource AllDone { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public ValueTask DisposeAsync() => app.DisposeAsync();

        private IResult Answer(HttpRequest request)
        {
            Paths.Enqueue(request.Path);
            if (Askers.All(who => Paths.Contains($"/done/{who}")))
                AllDone.TrySetResult();
            var servers = string.Join("', '", Servers.Select(site => site.Url));
            return request.Path.Value switch
            {
                "/" => Results.Text("<script src=/script.js></script>", "text/html"),
                "/script.js" => Results.Text($"const servers = ['{servers}'];\n{Script}", "text/javascript"),
                "/redirect" => Results.Redirect(request.Query["to"]!),
                _ => Results.NoContent(),
            };
        }
    }
}
