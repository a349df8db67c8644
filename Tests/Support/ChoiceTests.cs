using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ChoiceTests
{
    private static readonly Choice[] Offered =
    [
        new("English", "en"),
        new("English (SDH)", "en"),
        new("Français", "fr-CA"),
        new("Track 4", "deu"),
    ];

    [TestCase("1.5×", 1.5)]
    [TestCase("x0,75", 0.75)]
    [TestCase("150 %", 1.5)]
    [TestCase("Normal", 1.0)]
    [TestCase("Fast", null)]
    public void A_label_names_a_speed(string label, double? rate) => new Choice(label).Rate.Should().Be(rate);

    [TestCase("Off", true)]
    [TestCase("captions off, selected", true)]
    [TestCase("No subtitles", true)]
    [TestCase("Norsk", false)]
    public void A_label_says_off(string label, bool isOff) => new Choice(label).IsOff.Should().Be(isOff);

    [TestCase("pt-BR", "pt-BR")]
    [TestCase("2", null)]
    public void An_options_value_may_be_its_language(string value, string? language) =>
        Choice.Of(new("Label", value)).Language.Should().Be(language);

    [Test]
    public void A_track_with_no_name_is_found_by_its_language_with_its_region_first()
    {
        Choice[] offered = [new("", "pt-PT"), new("", "pt-BR"), new("", "por")];

        new Choice("", "pt-BR").FindIn(offered).Should().Equal(offered[1]);
        new Choice("", "pt").FindIn(offered).Should().Equal(offered[0], offered[1]);
    }

    [TestCase("English (SDH)", "en", "1")]
    [TestCase("Anglais", "en", "0 1")]
    [TestCase("French", "fr", "2")]
    [TestCase("German", "de", "3")]
    [TestCase("Commentary", null, "0 1 2 3")]
    public void A_choice_is_met_by_its_name_then_its_language_and_never_by_another_language(
        string label,
        string? language,
        string tracks
    ) =>
        string.Join(
                ' ',
                Enumerable
                    .Range(0, Offered.Length)
                    .Where(index => new Choice(label, language).IsMetBy(Offered[index], Offered))
            )
            .Should()
            .Be(tracks);
}
