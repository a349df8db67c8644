using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class SeenIdsTests
{
    [TestCase("#bar #abcde", "#bar #fghij", "#bar > #fghij:name('Play')", true)]
    [TestCase("#bar #advert", "#bar #promo", "#bar > button", false)]
    [TestCase("#bar", "#bar #on-tv", "#on-tv", false)]
    public void An_id_is_drawn_anew_if_each_visit_has_its_own(
        string first,
        string second,
        string selector,
        bool isDrawn
    )
    {
        var ids = new SeenIds();
        ids.Add(first.Split(' '));
        ids.Add(second.Split(' '));

        ids.AreDrawnIn([selector]).Should().Be(isDrawn);
        ids.Lasting.Should().Equal("#bar");
    }
}
