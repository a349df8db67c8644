using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ConfiguredLoadTests
{
    [TestCase("""{ "contentId": "a" }""", "\"contentId\" belongs inside \"media\"")]
    [TestCase("""{ "meda": {} }""", "Did you mean \"media\"?")]
    [TestCase("""{ "autoplay": true }""", "It has no \"media\"")]
    [TestCase("""{ "media": {} }""", "It needs media.contentId")]
    [TestCase("""{ "media": { "contentId": 7 } }""", "media.contentId must be text, not a number")]
    [TestCase("""{ "media": { "contentId": "a" }, "currentTime": "5" }""", "currentTime must be a number")]
    [TestCase("[]", "It must be an object")]
    [TestCase("{ media", "Receiver:Load cannot be used")]
    [TestCase("no-such-load.json", "no-such-load.json")]
    public void A_malformed_load_is_refused_by_its_field(string load, string words) =>
        FluentActions
            .Invoking(() => ConfiguredLoad.Read(new() { Receiver = new() { Load = load } }))
            .Should()
            .Throw<SetupException>()
            .Which.Message.Should()
            .Contain(words);

    [Test]
    public void A_file_in_UTF16_and_other_letter_case_reads_like_a_clean_one()
    {
        using var folder = new TempFolder();
        var path = folder.PathTo("load.json");
        File.WriteAllText(
            path,
            "{ \"Media\": { \"ContentID\": \"a\" },\r\n\"CustomData\": { \"Id\": 7 } }",
            Encoding.Unicode
        );

        ConfiguredLoad
            .Read(new() { Receiver = new() { Load = path } })!
            .ToWire()
            .Should()
            .Be("""{"media":{"contentId":"a"},"customData":{"Id":7},"type":"LOAD"}""");
    }

    [Test]
    public void Its_credentials_are_secrets()
    {
        var secrets = new Secrets();
        var load =
            """{ "media": { "contentId": "a", "customData": { "token": "open-sesame-1234567890" } }, "credentials": "swordfish" }""";

        secrets.Learn(ConfiguredLoad.Read(new() { Receiver = new() { Load = load } })!.ToJsonString());

        secrets.Hide(load).Should().NotContainAny("open-sesame", "swordfish");
    }
}
