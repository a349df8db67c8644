using CastAcceptance.Runner.Exploring;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>The search and the shrinking, on a make-believe page that only ever casts and plays.</summary>
public sealed class SearchTests
{
    private static readonly Observation Casting = new(["opened", "session", "tv-playing"], "casting");
    private static readonly PlaybookEntry Cast = Playbook.Casting;
    private static readonly PlaybookEntry Reload = Move("The page can be reloaded while casting");
    private static readonly PlaybookEntry Pause = Move("The pause control pauses the TV");
    private static readonly PlaybookEntry Seek = Move("The remote can seek");
    private static readonly PlaybookEntry Wait = Move("Time can pass");

    [Test]
    public void A_seed_gives_the_same_walks_and_another_seed_others()
    {
        WalksOf(NewSearch(1), 5).Should().Equal(WalksOf(NewSearch(1), 5));
        WalksOf(NewSearch(1), 5).Should().NotEqual(WalksOf(NewSearch(2), 5));
    }

    [Test]
    public void Untried_moves_come_first()
    {
        var situation = Situation.Start.After(Cast, Casting);
        var search = NewSearch(1);
        var open = Playbook.Moves.Count(move => Tally().Suits(move) && move.AppliesIn(situation));

        var chosen = new List<PlaybookEntry>();
        while (chosen.Count < 4 * open)
        {
            search.Next(Situation.Start);
            chosen.Add(search.Next(situation)!);
            search.RulesFor(situation.After(chosen[^1], Casting));
        }

        chosen.Distinct().Count().Should().BeGreaterThanOrEqualTo(open - 2).And.BeGreaterThan(15);
    }

    [TestCase("The remote can seek", true)]
    [TestCase("The TV can play on", false)]
    public void A_reloaded_page_is_held_to_the_position_only_if_the_browser_was_told_it(string move, bool isHeld)
    {
        var situation = Situation.Start.After(Cast, Casting).After(Move(move), Casting).After(Reload, Casting);

        var rule = Playbook.Rules.Single(each => each.Title == "The page shows the TV's position");

        rule.AppliesIn(situation).Should().Be(isHeld);
    }

    [Test]
    public void No_move_needs_a_control_that_the_profile_lacks() =>
        WalksOf(NewSearch(1), 50).Should().Contain(Pause).And.NotContain(Move("The seek bar moves the TV"));

    [Test]
    public void A_move_that_failed_is_avoided_only_after_the_same_events()
    {
        var search = NewSearch(1);
        search.Avoid(Follow([Cast, Reload, Pause])!);

        var turns = Enumerable.Range(0, 100).SelectMany(_ => Walk(search)).Where(turn => turn.Move == Pause);

        turns.Should().NotBeEmpty().And.NotContain(turn => turn.Before.History.Contains("after rejoining a session"));
    }

    [Test]
    public async Task A_walk_is_cut_to_the_moves_that_matter_and_written_as_a_feature()
    {
        var found = Follow([Cast, Seek, Wait, Reload, Wait, Seek, Wait, Pause])!;

        var shrunk = await Shrinker.ShrinkAsync(found, route => Task.FromResult(Follow(route)));

        shrunk.Explains(found).Should().BeTrue();
        FindingFile
            .TextOf(shrunk)
            .Should()
            .Be(
                """
                @any-player @explored @needs-casting @needs-controls.pause
                Feature: Explored: The pause control pauses the TV, after rejoining a session

                  Scenario: The pause control pauses the TV, after rejoining a session
                    Given a Chromecast named "Kitchen TV"
                    And the viewer is casting to "Kitchen TV"
                    When the viewer reloads the page
                    And the page has had time to rejoin
                    And the viewer pauses playback
                    Then "Kitchen TV" is paused

                """.ReplaceLineEndings("\n")
            );
    }

    [Test]
    public async Task Shrinking_stops_at_its_limit()
    {
        var found = Follow([
            Cast,
            Reload,
            .. Enumerable.Repeat<PlaybookEntry[]>([Seek, Wait], 10).SelectMany(pair => pair),
            Pause,
        ])!;
        var replays = 0;

        var shrunk = await Shrinker.ShrinkAsync(found, _ =>
        {
            replays++;
            return Task.FromResult<Violation?>(null);
        });

        (shrunk, replays).Should().Be((found, Shrinker.MostReplays));
    }

    [Test]
    public void An_error_gives_a_title_its_letters_alone() =>
        (Follow([Cast, Reload, Pause])! with { Error = "TypeError: <b>\r@x ../\"y\" (a.js:12)\n  Scenario: Mine" })
            .Title.Should()
            .EndWith(", such as TypeError b x y");

    private static PlaybookEntry Move(string title) => Playbook.Moves.Single(move => move.Title == title);

    private static ExploreTally Tally()
    {
        var profile = new PlayerProfile();
        return new(
            new(profile with { Controls = profile.Controls.Add(PlayerControl.Pause, ["#pause"]) }, null!, null!)
            {
                Abilities = new(),
            }
        );
    }

    private static Search NewSearch(int seed) => new(new(seed), Tally(), () => true);

    private static List<PlaybookEntry> WalksOf(Search search, int count) =>
        [.. Enumerable.Range(0, count).SelectMany(_ => Walk(search)).Select(turn => turn.Move)];

    private static IEnumerable<Turn> Walk(IRoute route)
    {
        for (var now = Situation.Start; route.Next(now) is { } move; now = now.After(move, Casting))
            yield return new(move, now);
    }

    private static Violation? Follow(PlaybookEntry[] moves) => Follow(new Replay(moves, Pause));

    // The bug: Pause is dead after a reload.
    private static Violation? Follow(IRoute route)
    {
        var turns = new List<Turn>();
        foreach (var turn in Walk(route))
        {
            turns.Add(turn);
            if (turn.Move == Pause && turns.Exists(each => each.Move == Reload))
                return new(turns, Pause, turn.Before);
        }

        return null;
    }
}
