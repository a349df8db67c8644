using CastAcceptance.Stubs;

namespace CastAcceptance.Tests;

internal sealed class UrlPatternTests
{
    private static readonly Uri Url = new("https://api.example.test/videos/caf%C3%A9?lang=fr&page=2");

    [TestCase("https://API.example.test/videos/café", true)]
    [TestCase("https://api.example.test:443/videos/*", true)]
    [TestCase("api.example.test", true)]
    [TestCase("*.example.test/*/caf%C3%A9", true)]
    [TestCase("/videos/*?page=2&lang=*", true)]
    [TestCase("*/café?*", true)]
    [TestCase("http://api.example.test", false)]
    [TestCase("https://api.example.test:8443", false)]
    [TestCase("https://api.example.test/", false)]
    [TestCase("https://api.example.test/videos", false)]
    [TestCase("example.test", false)]
    [TestCase("/videos/*?page=3", false)]
    [TestCase("/videos/*?token=*", false)]
    public void What_is_written_must_match_and_what_is_left_out_need_not(string pattern, bool matches) =>
        new UrlPattern(pattern).Matches(Url).Should().Be(matches);

    [TestCase("")]
    [TestCase("the content API")]
    [TestCase("ftp://example.test/file")]
    public void Text_that_is_no_url_is_refused(string pattern) =>
        FluentActions
            .Invoking(() => new UrlPattern(pattern))
            .Should()
            .Throw<ArgumentException>()
            .WithMessage("*is not a URL*");
}
