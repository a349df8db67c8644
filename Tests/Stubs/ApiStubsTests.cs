using CastAcceptance.Stubs;

namespace CastAcceptance.Tests;

internal sealed class ApiStubsTests : StubsFixture
{
    [Test]
    public async Task Every_programme_in_the_catalogue_has_details_that_agree_with_it()
    {
        var catalogue = JsonNode.Parse((await AskAsync(LanternApis.Catalogue)).Body)!["programmes"]!.AsArray();

        catalogue.Should().NotBeEmpty();
        foreach (var entry in catalogue)
        {
            var details = JsonNode.Parse((await AskAsync(LanternApis.Programme((string)entry!["id"]!))).Body)!;
            entry.AsObject().Should().OnlyContain(field => JsonNode.DeepEquals(field.Value, details[field.Key]));
        }
    }

    [Test]
    public async Task An_unknown_programme_is_a_404_but_only_an_unknown_url_is_unmatched()
    {
        (await AskAsync(LanternApis.Programme("nothing"))).Status.Should().Be(404);
        (await AskAsync(LanternApis.Content + "/other?token=secret")).Status.Should().Be(404);

        Stubs
            .Unmatched.Select(request => request.ToString())
            .Should()
            .Equal("GET https://content.lantern.test/other?token=… -> unmatched");
    }

    [Test]
    public async Task The_later_stub_wins_even_if_it_is_broader()
    {
        Stubs.For(Videos, "GET").AnswerWith("first");
        Stubs.For("api.example.test").AnswerWithStatus(503);

        (await AskAsync(Videos)).Should().Be((503, ""));
    }

    [Test]
    public async Task A_stub_with_a_method_answers_only_that_method_and_its_requests_are_recorded()
    {
        Stubs.For(Videos, "post").AnswerWith("made", 201);

        (await AskAsync(Videos, "POST", "é")).Should().Be((201, "made"));
        (await AskAsync(Videos)).Status.Should().Be(404);
        Stubs
            .For(Videos, "POST")
            .Requests.Should()
            .Equal(new StubRequest("POST", new Uri(Videos), "é", StubOutcome.Answered, 201));
    }

    [Test]
    public async Task A_users_file_comes_before_the_built_in_one_and_is_served_as_clean_json()
    {
        File.WriteAllText(Folder.PathTo("Status-Down.JSON"), "{ /* ours */ \"é\": 1.50, }", Encoding.Unicode);
        Stubs.For(LanternApis.Status).AnswerWithFile("status-down");
        Stubs.For(Videos).AnswerWithFile("catalogue-empty.json");

        (await AskAsync(LanternApis.Status)).Body.Should().Be("""{"é":1.50}""");
        (await AskAsync(Videos)).Body.Should().Contain("\"programmes\": []");
    }

    [Test]
    public void A_missing_file_names_the_places_searched() =>
        Stubs
            .For(Videos)
            .Invoking(url => url.AnswerWithFile("absent.json"))
            .Should()
            .Throw<FileNotFoundException>()
            .WithMessage($"*\"absent.json\"*{Folder.Path}*built-in files (catalogue*");

    [Test]
    public async Task A_broken_body_is_a_200_that_does_not_parse()
    {
        Stubs.For(Videos).AnswerWithBrokenBody();

        var (status, body) = await AskAsync(Videos);

        status.Should().Be(200);
        body.Invoking(text => JsonNode.Parse(text)).Should().Throw<System.Text.Json.JsonException>();
    }

    [Test]
    public async Task A_held_request_gets_the_answer_that_is_stubbed_when_it_is_released()
    {
        Stubs.For(LanternApis.Status).Hold();
        var answer = AskAsync(LanternApis.Status);
        await AskAsync(LanternApis.Catalogue);
        Stubs.Requests[0].Outcome.Should().Be(StubOutcome.Waiting);

        Stubs.For(LanternApis.Status).AnswerWith("late");
        Stubs.ReleaseHolds();

        (await answer).Body.Should().Be("late");
    }

    [Test]
    public async Task Reset_cancels_waiting_requests_and_leaves_nothing_behind()
    {
        Stubs.For(LanternApis.Status).AnswerWithStatus(500);
        Stubs.For(Videos).Delay(TimeSpan.FromHours(1));
        var delayed = AskAsync(Videos);

        Stubs.Reset();

        await FluentActions.Awaiting(() => delayed).Should().ThrowAsync<OperationCanceledException>();
        Stubs.Requests.Should().BeEmpty();
        Stubs.Hosts.Should().Equal("content.lantern.test", "status.lantern.test");
        (await AskAsync(LanternApis.Status)).Status.Should().Be(200);
    }

    [Test]
    public void A_stub_takes_over_its_host_unless_the_host_is_shared()
    {
        var changes = 0;
        Stubs.HostsChanged += () => changes++;
        Stubs.For(Videos).AnswerWith("[]");
        Stubs.For(Videos + "/1").AnswerWith("{}");
        changes.Should().Be(1);
        Stubs.Handles(new Uri("https://api.example.test/page")).Should().BeTrue();

        Stubs.ShareHost("api.example.test");

        Stubs.Handles(new Uri("https://api.example.test/page")).Should().BeFalse();
        Stubs.Handles(new Uri(Videos)).Should().BeTrue();
    }

    [Test]
    public async Task Preflights_and_answers_allow_the_callers_origin_unless_cors_is_omitted()
    {
        Stubs.For(LanternApis.Catalogue).OmitCors();

        (await AllowedOriginsAsync(HttpMethod.Options, Videos)).Should().Equal("https://page.test");
        (await AllowedOriginsAsync(HttpMethod.Get, LanternApis.Status)).Should().Equal("https://page.test");
        (await AllowedOriginsAsync(HttpMethod.Get, LanternApis.Catalogue)).Should().BeEmpty();
        Stubs.Unmatched.Should().BeEmpty();
    }

    private async Task<IEnumerable<string>> AllowedOriginsAsync(HttpMethod method, string url)
    {
        using var request = new HttpRequestMessage(method, url)
        {
            Headers = { { "Origin", "https://page.test" }, { "Access-Control-Request-Method", "PUT" } },
        };
        using var response = await Stubs.SendAsync(request);
        return response.Headers.TryGetValues("Access-Control-Allow-Origin", out var origins) ? origins : [];
    }
}
