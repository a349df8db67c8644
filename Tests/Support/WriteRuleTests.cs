using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class WriteRuleTests
{
    private const string Site = "https://a.test";

    [TestCase("/api/playback?token=abc", "{}", "POST /api/playback")]
    [TestCase("/v2/playback/harbour-lights", "", "POST /v2/playback/{id}")]
    [TestCase("/api/get-it/42", "", "POST /api/get-it/{id}")]
    [TestCase("https://drm.test/c0ffee12ab34cd56ef78/licence", "\0\u0001", "POST https://drm.test/{id}/licence")]
    [TestCase("/graphql", """{"query":"{ film { stream } }"}""", "POST /graphql query")]
    [TestCase("/graphql", """{"query":"# saves\nmutation Save($a: Int) { save }"}""", "POST /graphql mutation Save")]
    [TestCase("/graphql", """{"query":"query A { a } mutation { watched }"}""", "POST /graphql mutation watched")]
    [TestCase("/graphql", """{"operationName":"Ticket","extensions":{}}""", "POST /graphql Ticket")]
    [TestCase("/ajax.php", "action=get_stream&id=4", "POST /ajax.php get_stream")]
    [TestCase("/rpc", """{"method":"player.open"}""", "POST /rpc player.open")]
    public void A_rule_names_a_write_without_its_ids_and_allows_it(string address, string body, string line)
    {
        var write = Of(address, body).Single();

        WriteRule.For(write, $"{Site}/watch").ToString().Should().Be(line);
        WriteRule.Parse(line)!.Allows(write).Should().BeTrue();
    }

    [TestCase("/api/playback", "/api/playback/", true)]
    [TestCase("post /API/*", "/api/a/b", true)]
    [TestCase("*", "https://b.test/x", true)]
    [TestCase("https://*.test/x", "https://b.test/x?y=1", true)]
    [TestCase("POST /playback/{id}", "/playback/salt-marsh", true)]
    [TestCase("POST /playback/{id}", "/playback/progress", false)]
    [TestCase("POST /playback/{id}", "/playback/save-position", false)]
    [TestCase("/api/playback", "/api/playback/progress", false)]
    [TestCase("PUT /api/playback", "/api/playback", false)]
    [TestCase("https://b.test/x", "/x", false)]
    [TestCase("/api?do=play", "/api?do=buy", false)]
    public void A_rule_allows_only_what_it_says(string line, string address, bool allows) =>
        WriteRule.Parse(line)!.Allows(Of(address, "").Single()).Should().Be(allows);

    [Test]
    public void A_batch_with_a_mutation_is_held_and_a_beacon_is_never_named()
    {
        var writes = new HeldWrites([WriteRule.Parse("POST /graphql query")!], Site, new(new()));

        writes.Holds(Of("/graphql", """[{"query":"{ a }"}]""")).Should().BeFalse();
        writes.Holds(Of("/graphql", """[{"query":"{ a }"},{"query":"mutation B { b }"}]""")).Should().BeTrue();
        writes.Holds([Of("/beacon", "").Single() with { IsBeacon = true }]).Should().BeTrue();
        writes.Holds(Of("/forgotten", "")).Should().BeTrue();
        writes.Receive($"answer ignored {Site}/forgotten");

        writes
            .Advice.Should()
            .EndWith(
                """
                "allowedWrites": ["POST /graphql query", "POST /graphql mutation B"]
                """
            );
    }

    [Test]
    public async Task Of_the_writes_that_were_tried_only_those_that_helped_stay_allowed()
    {
        string[] made = ["/a", "/token", "/b", "/playback/progress"];
        var (log, sent) = (new RunLog(new()), new HashSet<string>());

        var (_, setup) = await NeededWrites.FindAsync(new(new() { Url = Site }, null!, null!), log, allowing =>
        {
            var writes = new HeldWrites(allowing.Profile.AllowedWrites, Site, log);
            var answered = made.Where(path => !writes.Holds(Of(path, ""))).ToList();
            sent.UnionWith(answered);
            return Task.FromResult(
                new WriteTrial<int>(0, answered.Contains("/a") && answered.Contains("/token") ? 0 : 1, writes)
            );
        });

        setup.Profile.AllowedWrites.Select(rule => rule.Address).Should().BeEquivalentTo("/a", "/token");
        sent.Should().NotContain("/playback/progress");
    }

    [Test]
    public void A_line_that_is_no_rule_is_named()
    {
        using var folder = new TempFolder();
        var file = folder.Write("own.json", """{ "allowedWrites": ["playback"] }""");

        FluentActions
            .Invoking(() => ProfileLoader.Load(new() { Player = new() { Profile = file } }, new()))
            .Should()
            .Throw<SetupException>()
            .WithMessage("*allowedWrites*\"playback\"*POST /api/playback*");
    }

    private static IReadOnlyList<Write> Of(string address, string body) =>
        Write.AllIn("POST", new(new(Site), address), body);
}
