namespace CastAcceptance.Tests;

/// <summary>Getting past a login, and what a run says when it cannot.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class LoginTests : CaseFixture
{
    private const string Password = "open-sesame";

    [Test]
    public async Task A_form_is_filled_in_once_a_run_and_its_values_reach_no_report()
    {
        var run = await RunAsync("/sites/form.html", Form("once@example.test", Password));

        run.Results.Tally.Should().Be("5 passed, 0 failed, 0 skipped", run.Output);
        (await Cases.ReadAsync("/logins")).Split('\n').Should().ContainSingle(each => each.Contains("once"));
        (run.Output + run.Results.ToJson()).Should().NotContain(Password);
    }

    [Test]
    public async Task A_login_that_is_refused_is_one_message_without_its_values()
    {
        var run = await RunAsync("/sites/form.html", Form("refused@example.test", "wrong-password"));

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.SetupProblem.Should().Contain("its form is still there").And.Contain("We do not know ***");
        (run.Output + run.Results.ToJson()).Should().NotContain("refused@").And.NotContain("wrong-password");
    }

    [Test]
    [Long]
    public async Task A_step_that_finds_nothing_is_named()
    {
        var run = await RunAsync(
            "/sites/form.html",
            Form("step@example.test", Password).Replace("[name=p]", "#absent", StringComparison.Ordinal)
        );

        run.Results.SetupProblem.Should().Contain("login.steps[1] found nothing to fill with #absent");
    }

    [TestCase("/sites/form.html", "", 0)]
    [TestCase("/sites/storage.html", "", 0, Category = LongAttribute.Category)]
    [TestCase("/sites/form.html", "\"expires\": 1700000000,", 2, Category = LongAttribute.Category)]
    public async Task A_storage_state_gives_its_cookies_and_entries_until_it_expires(
        string page,
        string expiry,
        int exitCode
    )
    {
        using var folder = new TempFolder();
        var state = $$"""
            { "cookies": [{ "name": "login", "value": "ok", "domain": "127.0.0.1", "path": "/", {{expiry}} "httpOnly": true, "secure": false, "sameSite": "Lax" }],
              "origins": [{ "origin": "{{Cases.UrlOf(
                ""
            )}}", "localStorage": [{ "name": "token", "value": "abc123" }] }] }
            """;
        await File.WriteAllTextAsync(folder.PathTo("State.json"), state, Encoding.Unicode);

        var run = await Cases.RunAsync(
            page,
            ("Player:Profile", folder.Write("own.json", """{ "storageState": "state.json" }""")),
            ("Run:Scenario", "opens the device list")
        );

        run.ExitCode.Should().Be(exitCode, run.Output);
        if (exitCode == 2)
            run.Results.SetupProblem.Should().Contain("has expired: \"login\" lasted until 2023-11-14");
    }

    [Test]
    [Long]
    public async Task A_saved_profile_does_not_make_a_lost_login_the_players_fault()
    {
        var run = await RunAsync(
            "/sites/storage.html",
            """{ "controls": { "cast": "#c", "play": "#a" }, "traits": { "earlySdk": true } }"""
        );

        run.ExitCode.Should().Be(2, run.Output);
        run.Results.SetupProblem.Should().Contain("asks for a login").And.NotContain("***");
    }

    private static string Form(string user, string password) =>
        $$"""
            { "login": { "url": "/sites/login.html", "steps": [
              { "fill": "[name=u]", "with": "{{user}}" }, { "fill": "[name=p]", "with": "{{password}}" }, { "click": "button" } ] } }
            """;

    private async Task<ScenarioRun> RunAsync(string page, string profile)
    {
        using var folder = new TempFolder();
        return await Cases.RunAsync(page, ("Player:Profile", folder.Write("own.json", profile)), ("Run:Tag", "smoke"));
    }
}
