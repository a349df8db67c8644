using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Browsing.Tabs;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>DevTools in Chromium and BiDi in Firefox tell the same of a page, and do the same to it.</summary>
[TestFixture(BrowserName.Chromium)]
[TestFixture(BrowserName.Firefox, Category = LongAttribute.Category)]
internal sealed class BrowserProtocolTests(BrowserName name) : PlayerFixture
{
    private readonly Waiter waiter = new(new() { CheckSeconds = 60 }, new(), TimeProvider.System);
    private readonly ConcurrentQueue<PageLogEntry> log = new();
    private Browser browser = null!;
    private string userContext = "";
    private Tab tab = null!;

    [OneTimeSetUp]
    public async Task Start()
    {
        browser = await Browser.StartAsync(new() { Name = name }, CastScripts.StandIn);
        browser.Session.Events.Logged += log.Enqueue;
    }

    [SetUp]
    public async Task Open()
    {
        (userContext, tab) = await browser.CleanTabs.TakeAsync();
        await tab.NavigateAsync($"{Site.Origin}/no-sdk.html", waiter.CheckLimit);
        await UntilAsync(() => tab.Top is not null);
        await tab.QueryAsync<LoadProgress>(tab.Top!, "load");
    }

    [TearDown]
    public Task Close() => browser.Session.RemoveUserContextAsync(userContext);

    [OneTimeTearDown]
    public async Task Stop() => await browser.DisposeAsync();

    [TestCase("console.warn('Half', 2)", "warn", "^Half 2$", false)]
    [TestCase("console.error(new TypeError('Caught one'))", "error", "^Caught TypeError: Caught one", true)]
    [TestCase(
        "setTimeout(() => null.x)\n//# sourceURL=https://page.test/a.js",
        "error",
        @"^TypeError: .* \(https://page.test/a.js:1\)$",
        true
    )]
    [TestCase("alert('Stop'); console.log(confirm('Go on?'))", "info", "^true$", false)]
    public async Task What_a_page_logs_and_throws_is_heard(string script, string level, string text, bool isException)
    {
        await browser.Session.CallAsync(
            tab.Top!,
            "text => { document.head.append(Object.assign(document.createElement('script'), { text })); }",
            script
        );

        var entry = await FirstLineAsync();
        (entry.Level, entry.IsException).Should().Be((level, isException));
        entry.Text.Should().MatchRegex(text);
    }

    [Test]
    public async Task A_request_is_heard_with_its_status()
    {
        var answered = new TaskCompletionSource<RequestOutcome>();
        browser.Session.Events.Answered += (_, request) =>
        {
            if (request.HasFailed)
                answered.TrySetResult(request);
        };

        await browser.Session.CallAsync(tab.Top!, "() => { fetch('/absent.json'); }");

        $"{await answered.Task.WaitAsync(TimeSpan.FromSeconds(30))}".Should().EndWith("/absent.json answered 404");
    }

    [TestCase("'%c%s of %d', 'color: red', 'One', 2, { code: 'cancel' }, null", "One of 2 {code: cancel} null")]
    [TestCase("'Cut short: \\n' + '😀'.slice(0, 1)", "Cut short: \n?")]
    public async Task Chromium_logs_as_its_console_shows(string values, string text)
    {
        Assume.That(name, Is.EqualTo(BrowserName.Chromium));

        await tab.RunAsync(tab.Top!, $"console.log({values})");

        (await FirstLineAsync()).Text.Replace('\ud83d', '?').Should().Be(text);
    }

    [Test]
    public async Task A_new_tab_has_no_document_until_it_is_sent_somewhere()
    {
        var blank = await Tab.OpenAsync(browser.Session, userContext);

        // Events come in order, so the new tab has said all by the time that this is heard.
        await tab.RunAsync(tab.Top!, "console.log('later')");
        await FirstLineAsync();

        blank.Frames.Should().BeEmpty();
    }

    [Test]
    [Repeat(5)]
    public async Task A_page_that_cannot_be_opened_can_be_photographed_at_once()
    {
        using var port = new ClosedPort();

        var refusal = await tab.NavigateAsync($"http://localhost:{port.Number}/", waiter.CheckLimit);

        (await tab.ScreenshotAsync()).Should().NotBeEmpty($"the tab shows {refusal}");
    }

    [Test]
    public async Task A_press_lands_in_a_frame([Values] bool isOtherSite)
    {
        var address = $"{(isOtherSite ? Site.OtherOrigin : Site.Origin)}/no-sdk.html";
        await tab.RunAsync(
            tab.Top!,
            $"document.body.innerHTML = '<iframe src={address} style=\"margin: 150px; border: 20px solid\"></iframe>'"
        );
        await UntilAsync(async () =>
            tab.Frames is [_, var inner]
            && await tab.QueryAsync<LoadProgress>(inner, "load") is { State: "complete" } seen
            && seen.Url == address
        );
        await tab.RunAsync(
            tab.Frames[1],
            "document.body.innerHTML = '<button id=inner onclick=console.log(event.isTrusted)>Press</button>'"
        );

        await new Pointer(tab, waiter).PressAsync("The button", "#inner");

        (await FirstLineAsync()).Text.Should().Be("true");
    }

    [TestCase("onclick", "style.marginTop = '100px'")]
    [TestCase("onpointerdown", "style.visibility = 'hidden'")]
    public async Task A_button_acts_once_although_it_changes_under_the_pointer(string actsOn, string change)
    {
        await tab.RunAsync(
            tab.Top!,
            $"""
            document.body.innerHTML = '<button id=shy {actsOn}="this.textContent++">0</button>';
            shy.addEventListener('mousedown', () => shy.{change});
            """
        );

        await new Pointer(tab, waiter).PressAsync("The button", "#shy");

        (await browser.Session.CallAsync(tab.Top!, "() => shy.textContent")).Should().Be("1");
    }

    [Test]
    public void A_program_that_uses_no_BiDi_needs_none() => UsersBiDi.IsUsed.Should().BeFalse();

    [Test]
    public async Task A_cookie_stays_in_its_user_context()
    {
        var cookie = new StoredCookie("login", "ok", "127.0.0.1") { IsHttpOnly = true, SameSite = "Lax" };

        await browser.Session.RunAsync(
            (protocol, cancellation) => protocol.AddCookieAsync(userContext, cookie, cancellation)
        );

        (await browser.Session.ReadCookiesAsync(userContext)).Should().Equal(cookie);
        (await browser.Session.ReadCookiesAsync(AutomationSession.DefaultUserContext)).Should().BeEmpty();
    }

    [Test]
    public async Task A_call_ends_when_its_document_goes()
    {
        var call = browser.Session.TryCallAsync(tab.Top!, "() => new Promise(() => console.log('waiting'))", "");
        await FirstLineAsync();

        await tab.CloseAsync();

        (await call).Should().BeFalse();
        await UntilAsync(() => tab is { Frames: [], IsEmptied: false });
    }

    private async Task<PageLogEntry> FirstLineAsync()
    {
        await UntilAsync(() => log.Any(entry => entry.UserContext == userContext));
        return log.First(entry => entry.UserContext == userContext);
    }

    private Task<bool> UntilAsync(Func<bool> holds) => UntilAsync(() => Task.FromResult(holds()));

    private Task<bool> UntilAsync(Func<Task<bool>> holds) =>
        waiter.CheckAsync(new Expectation<bool>("It did not happen", "true") { Look = holds, Holds = seen => seen });
}
