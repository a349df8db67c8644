using CastAcceptance.Player;
using CastAcceptance.Runner.Reports;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>Where the run chooses the actions, only the writes that playback needs reach the account.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class WritesTests : CaseFixture
{
    private const string Query = """POST /account/graphql {"query":"query Film { stream }"}""";
    private const string Ticket = "POST /account/films/42/x";
    private static readonly (string, string) Casts = ("Run:Scenario", "The TV starts at the page");

    private static string Who => TestContext.CurrentContext.Test.ID;

    [TestCase("Chromium")]
    [TestCase("Firefox", Category = LongAttribute.Category)]
    public async Task No_write_and_no_pixel_gets_out_and_the_report_lists_what_was_held(string browser)
    {
        var run = await RunAsync("offer", ("Browser:Name", browser), ("Run:Scenario", "A reload neither"));

        run.ExitCode.Should().Be(0, run.Output);
        (await ReadWritesAsync()).Should().BeEmpty();
        run.Results.Writes.Should().OnlyContain(write => write.Held > 0 && write.Sent == 0);
        run.Results.Writes.Select(write => write.Request)
            .Should()
            .Contain([
                "PUT /account/progress",
                "POST /account/worker",
                "POST /account/shared-worker",
                "POST /account/playback",
                "POST /account/graphql mutation SaveProgress",
            ]);
        run.Results.Writes.Any(write => write.Request == "POST /account/service-worker")
            .Should()
            .Be(browser != "Firefox");
        HtmlReport.Render(run.Results).Should().Contain("<td>PUT /account/progress<td>");
    }

    [TestCase("Chromium")]
    [TestCase("Firefox", Category = LongAttribute.Category)]
    public async Task The_writes_that_playing_and_casting_need_get_out_and_are_saved(string browser)
    {
        using var folder = new TempFolder();

        var (exitCode, output) = await ScenarioRun
            .CommandFor(
                "Features",
                ("Player:Url", UrlOf("needs=query,ticket")),
                ("Run:Results", folder.Path),
                ("Browser:Name", browser),
                ("Run:Scenario", "opens the device list")
            )
            .RunAsync();

        exitCode.Should().Be(0, output);
        (await ReadWritesAsync()).Should().BeEquivalentTo(Query, Ticket);
        ProfileLoader
            .Load(new() { Player = new() { Profile = folder.PathTo("profile.json") } }, new())
            .AllowedWrites.Select(rule => $"{rule}")
            .Should()
            .Equal("POST /account/graphql query", "POST /account/films/{id}/x");
    }

    [Test]
    [Long]
    public async Task A_page_that_cannot_cast_is_told_what_was_held_and_leaves_no_mark()
    {
        var run = await RunAsync("needs=ticket,mending&offer=noisy", Casts);

        run.ExitCode.Should().Be(1, run.Output);
        run.Output.Should().Contain("\"allowedWrites\": [\"POST /account/films/{id}/x\"");
        (await ReadWritesAsync()).Should().Equal(Ticket);
    }

    [Test]
    [Long]
    public async Task A_notice_about_cookies_that_needs_its_answer_gets_it()
    {
        var run = await RunAsync("needs=consent", Casts);

        run.ExitCode.Should().Be(0, run.Output);
        (await ReadWritesAsync()).Should().Equal("POST /account/accept");
    }

    [Test]
    public async Task A_teams_own_scenario_sends_its_writes()
    {
        using var folder = new TempFolder();
        var profile = folder.Write("own.json", """{ "controls": { "cast": "#c", "play": "#a", "pause": "#b" } }""");

        var run = await ScenarioRun.OfAsync(
            "Sabotage",
            ("Player:Url", UrlOf("")),
            ("Player:Profile", profile),
            ("Run:Tag", "own-writes")
        );

        run.ExitCode.Should().Be(0, run.Output);
        (await ReadWritesAsync()).Should().Contain("PUT /account/progress 12");
    }

    [Test]
    [Long]
    public async Task A_profile_lets_more_out()
    {
        using var folder = new TempFolder();

        var run = await RunAsync(
            "",
            Casts,
            ("Player:Profile", folder.Write("own.json", """{ "allowedWrites": ["put /account/*"] }"""))
        );

        run.ExitCode.Should().Be(0, run.Output);
        (await ReadWritesAsync()).Should().Equal("PUT /account/progress 12");
    }

    [Test]
    [Long]
    public async Task The_setting_lets_all_out()
    {
        var run = await RunAsync("", Casts, ("Network:Writes", "allow"));

        run.ExitCode.Should().Be(0, run.Output);
        (await ReadWritesAsync())
            .Should()
            .Contain(["PUT /account/progress 12", "POST /account/worker", "POST /account/playback"]);
    }

    [Test]
    public async Task A_hosted_receiver_sends_only_the_write_that_it_needs()
    {
        string Post(string path) => $"fetch('{Cases.UrlOf($"/account/{path}?who={Who}")}', {{ method: 'POST' }})";
        var writing =
            $"{{ {Post("progress")}; if (!(await (await {Post("entitlement")}).json()).stream) throw 'refused'; await command(request); }}";
        await using var server = await PlayerServer.StartAsync(
            (_, text) => text.Replace("await command(request);", writing)
        );

        var run = await ScenarioRun.OfAsync(
            "Features",
            ("Receiver:Url", $"{server.Url}receivers/plain.html"),
            ("Run:Scenario", "It seeks")
        );

        run.ExitCode.Should().Be(0, run.Output);
        (await ReadWritesAsync()).Should().Equal("POST /account/entitlement");
    }

    private string UrlOf(string query) => Cases.UrlOf($"/sites/account.html?who={Who}&{query}");

    private Task<ScenarioRun> RunAsync(string query, params (string Key, string Value)[] settings) =>
        ScenarioRun.OfAsync("Features", [("Player:Url", UrlOf(query)), .. settings]);

    private async Task<IEnumerable<string>> ReadWritesAsync() =>
        (await Cases.ReadAsync($"/writes/{Who}")).Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct();
}
