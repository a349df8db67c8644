using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class SecretsTests
{
    [TestCase("https://a.test/v.mp4?token=abc&lang=en", "https://a.test/v.mp4?token=***&lang=en")]
    [TestCase("https://a.test/?t=9f8e7d6c5b4a39281706", "https://a.test/?t=***")]
    [TestCase("https://ann:hunter2@a.test/", "https://ann:***@a.test/")]
    [TestCase(
        "{\"url\":\"https://a.test/?v=1\\u0026Signature=xyz\"}",
        "{\"url\":\"https://a.test/?v=1\\u0026Signature=***\"}"
    )]
    [TestCase("Bearer eyJhbGciOiJIUzI1.eyJzdWIiOiIxMjM0.c2ln", "Bearer ***")]
    [TestCase("https://a.test/cast_sender.js?loadCastFramework=1", "https://a.test/cast_sender.js?loadCastFramework=1")]
    public void Tokens_in_any_url_are_hidden(string text, string hidden) =>
        new Secrets().Hide(text).Should().Be(hidden);

    [Test]
    public void A_known_secret_is_hidden_however_it_is_escaped()
    {
        var secrets = new Secrets();
        secrets.Add("p&ss wörd");
        secrets.AddTokensOf("https://a.test/?key=opensesame");

        secrets
            .Hide("p&ss wörd, p%26ss%20w%C3%B6rd, p\\u0026ss w\\u00F6rd, opensesame")
            .Should()
            .Be("***, ***, ***, ***");
    }
}
