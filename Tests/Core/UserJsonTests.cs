namespace CastAcceptance.Tests;

internal sealed class UserJsonTests
{
    [Test]
    public void Every_marked_encoding_reads_alike(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE")] string encoding
    )
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder.PathTo("my.json"),
            "// A note\r\n{ \"Title\": \"Café 🎬\", }\r\n",
            Encoding.GetEncoding(encoding)
        );

        ((string?)UserJson.Read(folder.PathTo("my.json"))!["title"]).Should().Be("Café 🎬");
    }

    [TestCase("latin1", "Café")]
    [TestCase("utf-16", "Tea")]
    public void A_file_that_is_neither_UTF8_nor_marked_is_named(string encoding, string text)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathTo("my.json"), Encoding.GetEncoding(encoding).GetBytes($"\"{text}\""));

        FluentActions
            .Invoking(() => UserJson.Read(folder.PathTo("my.json")))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*my.json is not UTF-8*");
    }

    [TestCase(" ", "my.json is empty*")]
    [TestCase("{\n\"a\": 1\n\"b\": 2}", "my.json, line 3: *Expected either ','*")]
    [TestCase("{\"url\": 1,\n\"URL\": 2}", "my.json, line 2: The key \"URL\" appears twice.")]
    [TestCase("[\n\"\\ud800\"]", "my.json, line 2: *surrogate*")]
    public void A_bad_file_is_refused_with_its_line_and_the_cause(string text, string message) =>
        FluentActions
            .Invoking(() => UserJson.Parse(text, "my.json"))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage(message);

    [Test]
    public void Files_past_the_limits_are_refused()
    {
        using var folder = new TempFolder();
        var deep = folder.Write("deep.json", new string('[', 100_000));
        using (var large = File.Create(folder.PathTo("large.json")))
            large.SetLength((UserFile.MaxMegabytes << 20) + 1);

        FluentActions
            .Invoking(() => UserJson.Read(deep))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*depth of 64*");
        FluentActions
            .Invoking(() => UserJson.Read(folder.PathTo("large.json")))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage("*limit of 16 MB*");
    }

    [Test]
    public void A_file_is_found_in_any_letter_case_and_with_either_slash()
    {
        using var folder = new TempFolder();
        folder.Write("Profiles/My Player.JSON", "42");

        File.ReadAllText(UserFile.Find(folder.Path, @"Profiles\my player.json")!).Should().Be("42");
        UserFile.Find(folder.Path, "profiles/other.json").Should().BeNull();
    }
}
