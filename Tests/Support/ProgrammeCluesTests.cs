using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class ProgrammeCluesTests
{
    private const string Film = "https://cdn.test/e1.mp4";

    [TestCase("?token=a&Expires=1", "?Expires=2&token=b", true)]
    [TestCase("?id=1&sig=a", "?sig=b&id=1", true)]
    [TestCase("/exp=1~hmac=a/x.ts", "/exp=2~hmac=b/x.ts", true)]
    [TestCase("?e=1798761600", "?e=1798761660", true)]
    [TestCase("?e=1", "?e=2", false)]
    [TestCase("?id=1", "?id=2", false)]
    [TestCase("/9f8e7d6c5b4a39281706/x.ts", "/0a1b2c3d4e5f60718293/x.ts", false)]
    public void An_address_loses_only_its_tokens(string one, string other, bool areSame) =>
        (StreamAddress.Of(Film + one) == StreamAddress.Of(Film + other)).Should().Be(areSame);

    [TestCase(Film + "?token=b", 600, "Low Water", null, true)]
    [TestCase(Film + "?token=b", 600, "Low Water", false, false)]
    [TestCase(Film + "?token=b", 30, "Low Water", true, false)]
    [TestCase("https://tv.test/1.mpd", 601, "Ebbe", true, true)]
    [TestCase("https://tv.test/1.mpd", 600, "Spring Tide", null, false)]
    [TestCase("https://tv.test/1.mpd", 600, "S1: Low Water", null, true)]
    [TestCase("https://tv.test/1.mpd", 600, "Low Water", null, null)]
    [TestCase("https://tv.test/1.mpd", 600, null, null, null)]
    public void The_clues_are_weighed(string url, int seconds, string? title, bool? looksAlike, bool? isSame)
    {
        var page = new LocalMedia("blob:x", false, false, false, 0, 600, 4, 1) { Stream = $"{Film}?token=a" };
        var tv = new DeviceState
        {
            Url = url,
            Duration = TimeSpan.FromSeconds(seconds),
            Title = title,
        };

        new ProgrammeClues(page, tv, "Low Water", "Watch S1: Low Water") { LooksAlike = looksAlike }
            .Verdict.IsSame.Should()
            .Be(isSame);
    }

    [Test]
    public void A_receivers_main_element_is_no_backdrop_and_nothing_that_waits_out_of_sight()
    {
        static LocalMedia Video(string id, double area, bool isRunning = false) =>
            new("", !isRunning, false, false, 0, 60, 4, area)
            {
                Id = id,
                IsShown = true,
                Shape = 1,
            };
        var (backdrop, next) = (
            Video("backdrop", 900, isRunning: true) with
            {
                Loops = true,
            },
            Video("next", 900) with
            {
                IsShown = false,
            }
        );
        var (film, ad, logo) = (
            Video("film", 800),
            Video("ad", 700, isRunning: true),
            Video("logo", 10, isRunning: true)
        );

        MainMedia.Among([backdrop, next, logo, film])[0].Id.Should().Be("film");
        MainMedia.Among([film, ad])[0].Id.Should().Be("ad");
        MainMedia.Among([backdrop, film with { ReadyState = 0 }]).Should().OnlyContain(each => !each.HasMetadata);
    }
}
