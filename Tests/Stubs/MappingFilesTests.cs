namespace CastAcceptance.Tests;

internal sealed class MappingFilesTests : StubsFixture
{
    [TestCase(
        """{"Request": {"Url": "https://api.example.test/videos?page=2"}, "Response": {"Body": "found"}}""",
        "api.example.test"
    )]
    [TestCase("""{"Request": {"Url": "/videos*"}, "Response": {"Body": "found"}}""", "*")]
    [TestCase(
        """[{"request": {"path": {"matchers": [{"name": "WildcardMatcher", "pattern": "/vid*"}]}}, "response": {"body": "found"}}]""",
        "*"
    )]
    [TestCase(
        """{"request": {"method": "GET", "url": "/videos?page=2"}, "response": {"status": 200, "statusMessage": "Fine", "body": "found"}}""",
        "*"
    )]
    [TestCase(
        """{"request": {"urlPathTemplate": "/{kind}", "host": {"equalTo": "api.example.test"}}, "response": {"base64Body": "Zm91bmQ="}}""",
        "api.example.test"
    )]
    [TestCase(
        """{"mappings": [{"request": {"urlPath": "/videos", "queryParameters": {"page": {"matches": "\\d"}}}, "response": {"body": "found"}}]}""",
        "*"
    )]
    public async Task A_mapping_of_either_wiremock_answers_and_claims_only_its_urls(string mapping, string host)
    {
        Stubs.LoadMappings(Folder.Write("mapping.json", mapping));

        (await AskAsync(Videos + "?page=2")).Should().Be((200, "found"));
        Stubs.Hosts.Should().Contain(host);
        Stubs.Handles(new Uri(Videos + "?page=2")).Should().BeTrue();
        Stubs.Handles(new Uri("https://page.test/watch/1")).Should().BeFalse();
    }

    [Test]
    public async Task A_folder_keeps_its_own_priorities_finds_its_body_files_and_beats_earlier_stubs()
    {
        Stubs.For(Videos).AnswerWith("earlier");
        Folder.Write("wiremock/__files/videos.json", "[1, 2,]");
        Folder.Write(
            "wiremock/mappings/a.json",
            """{"priority": 1, "request": {"urlPath": "/videos"}, "response": {"bodyFileName": "videos.json"}}"""
        );
        Folder.Write("wiremock/mappings/b.json", """{"request": {"urlPattern": "/.*"}, "response": {"status": 401}}""");

        Stubs.LoadMappings("WireMock");

        (await AskAsync(Videos)).Should().Be((200, "[1,2]"));
        (await AskAsync(Videos + "/1")).Status.Should().Be(401);
    }

    [Test]
    public async Task A_body_pattern_chooses_among_requests()
    {
        Stubs.LoadMappings(
            Folder.Write(
                "body.json",
                """
                {"request": {"urlPath": "/videos", "bodyPatterns": [{"equalToJson": {"id": 1}}]}, "response": {"jsonBody": {"at": "2020-01-01T00:00:00+02:00"}}}
                """
            )
        );

        (await AskAsync(Videos, "POST", """{ "id": 1 }""")).Body.Should().Be("""{"at":"2020-01-01T00:00:00+02:00"}""");
        (await AskAsync(Videos, "POST", """{ "id": 2 }""")).Status.Should().Be(404);
    }

    [TestCase(
        """ "url": "/a%20b?at=12%3A30&q=x+y&ids=1,2&t=%7E" """,
        "/a%20b?at=12%3A30&q=x+y&ids=1,2&t=%7E",
        "/a%20b?at=12:30&q=x+y&ids=1,2&t=~"
    )]
    [TestCase(""" "urlPattern": "/find\\?q=a%20.*" """, "/find?q=a%20b", "/find?q=a+b")]
    [TestCase(""" "urlPath": "/urn%3Aa+b,c" """, "/urn%3Aa+b,c?x=1", "/urn:a+b,c")]
    [TestCase(""" "urlPathPattern": "/caf%C3%A9/.*" """, "/caf\u00e9/1", "/cafe/1")]
    [TestCase(""" "urlPathTemplate": "/a%20b/{id}" """, "/a%20b/x%2Fy", "/a%20b/x/y")]
    [TestCase(
        """ "urlPath": "/v", "queryParameters": {"ids": {"equalTo": "1,2;3"}, "q": {"equalTo": "a b+"}} """,
        "/v?ids=1,2;3&q=a+b%2B",
        "/v?ids=1&q=a+b%2B"
    )]
    public async Task A_java_mapping_compares_a_url_as_it_was_sent(string request, string sent, string other)
    {
        Stubs.LoadMappings(
            Folder.Write("sent.json", $$$"""{"request": { {{{request}}} }, "response": {"status": 200}}""")
        );

        Stubs.Handles(new($"https://api.example.test{sent}")).Should().BeTrue();
        (await AskAsync($"https://api.example.test{sent}")).Status.Should().Be(200);
        (await AskAsync($"https://api.example.test{other}")).Status.Should().Be(404);
    }

    [TestCase(true, true, """{"more": 0, "list": [3, {"a": 1, "b": 2}, {"a": 1}]}""", 200)]
    [TestCase(true, true, """{"list": [{"a": 1, "b": 2}, {"a": 2}]}""", 404)]
    [TestCase(true, false, """{"list": [{"b": 2, "a": 1.0}, {"a": 1}]}""", 200)]
    [TestCase(true, false, """{"list": [{"a": 1}, {"a": 1, "b": 2}, 3]}""", 404)]
    [TestCase(false, true, """{"list": [{"a": 1, "b": 2}, {"a": 1}]}""", 404)]
    [TestCase(true, true, "not JSON", 404)]
    public async Task A_recorded_post_is_matched_with_its_options(bool anyOrder, bool extras, string body, int status)
    {
        var pattern = new JsonObject
        {
            ["equalToJson"] = """{"list": [{"a": 1}, {"a": 1, "b": 2}]}""",
            ["ignoreArrayOrder"] = anyOrder,
            ["ignoreExtraElements"] = extras,
        };
        Stubs.LoadMappings(
            Folder.Write(
                "post.json",
                $$$"""{"request": {"url": "/videos", "bodyPatterns": [{{{pattern}}}]}, "response": {"status": 200}}"""
            )
        );

        (await AskAsync(Videos, "POST", body)).Status.Should().Be(status);
    }

    [Test]
    public async Task A_stateful_mapping_moves_on_and_starts_again_after_a_reset()
    {
        Folder.Write(
            "flaky.json",
            """
            [{"scenarioName": "flaky", "requiredScenarioState": "Started", "newScenarioState": "well", "request": {"url": "/videos"}, "response": {"status": 503}},
             {"scenarioName": "flaky", "requiredScenarioState": "well", "request": {"url": "/videos"}, "response": {"status": 200}}]
            """
        );
        Stubs.LoadMappings("flaky");
        (await AskAsync(Videos)).Status.Should().Be(503);
        Stubs.Reset();
        Stubs.LoadMappings("flaky");

        (await AskAsync(Videos)).Status.Should().Be(503);
        (await AskAsync(Videos)).Status.Should().Be(200);
        (await AskAsync(Videos)).Status.Should().Be(200);
    }

    [Test]
    public async Task A_mapping_that_requires_no_state_applies_in_each()
    {
        Folder.Write(
            "states.json",
            """
            [{"scenarioName": "s", "requiredScenarioState": "Started", "newScenarioState": "on", "request": {"url": "/videos"}, "response": {"status": 201}},
             {"scenarioName": "s", "requiredScenarioState": "on", "request": {"url": "/videos"}, "response": {"status": 202}},
             {"scenarioName": "s", "newScenarioState": "Started", "request": {"url": "/videos/reset"}, "response": {"status": 203}},
             {"scenarioName": "s", "request": {"url": "/videos/look"}, "response": {"status": 200}}]
            """
        );
        Stubs.LoadMappings("states");
        var statuses = new List<int>();

        foreach (var path in new[] { "/reset", "", "/look", "", "", "/reset", "" })
            statuses.Add((await AskAsync(Videos + path)).Status);

        statuses.Should().Equal(203, 201, 200, 202, 202, 203, 201);
    }

    [TestCase(
        """{"priority": 1.0, "request": {"method": " get ", "urlPath": " /videos "}, "response": {"status": 202.0}}"""
    )]
    [TestCase(
        """{"Request": {"Methods": [" GET "], "Path": "/videos "}, "Response": {"StatusCode": 202.0, "Delay": 1.0}}"""
    )]
    [TestCase("""{"request": {"method": null, "urlPath": "/videos"}, "response": {"status": "202"}}""")]
    public async Task A_mapping_as_people_type_it_matches(string mapping)
    {
        Folder.Write("typed.json", mapping);

        Stubs.LoadMappings("typed");

        (await AskAsync(Videos)).Status.Should().Be(202);
    }

    [TestCase("""{"request": {"bodyPatterns": [{"equalToJson": "{1"}]}, "response": {}}""", "is an invalid start")]
    [TestCase("""{"request": {"urlPattern": "/a("}, "response": {}}""", "Invalid pattern")]
    [TestCase(
        """{"request": {"queryParameters": {"q": {"contains": "a", "matches": "b"}}}, "response": {}}""",
        "matches"
    )]
    [TestCase("""{"request": {"urlPath": "/videos"}, "response": {}, "postServeActions": []}""", "postServeActions")]
    [TestCase("""{"request": {"method": "GET."}, "response": {}}""", "not an HTTP method")]
    [TestCase("""{"mappings": [], "importOptions": {}}""", "importOptions")]
    [TestCase("""{"title": "not a mapping"}""", "needs a \"request\"")]
    [TestCase("""{"Request": {"Pth": "/videos"}, "Response": {}}""", "Pth")]
    [TestCase("""{"Request": {"Path": {"Matchers": [{"Name": "Nonsense"}]}}, "Response": {}}""", "Nonsense")]
    [TestCase("""{"request": {"urlPath": "/videos"}, "response": {"fault": "EMPTY_RESPONSE"}}""", "response.fault")]
    [TestCase("""{"request": {"urlPath": "/videos"}, "response": {"bodyFileName": "absent.json"}}""", "absent.json")]
    public void A_bad_mapping_is_refused_with_its_file_and_the_cause(string mapping, string cause)
    {
        Folder.Write("bad.json", mapping);

        Stubs
            .Invoking(stubs => stubs.LoadMappings("bad"))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage($"*bad.json*{cause}*");
    }
}
