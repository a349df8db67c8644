using CastAcceptance.Support;

namespace CastAcceptance.Tests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class CandidatesTests
{
    private readonly Candidates candidates = new(new());

    [Test]
    public void The_surest_cast_button_wins_and_its_new_class_shows_a_session()
    {
        candidates.Add(Stage.Playing, [Found("cast", "#broadcast", score: 1), Found("cast", "#cast")]);
        candidates.Indicators.Add(Stage.Playing, PlayerControl.Cast, [new(["#cast", "#cast.icon"], [])]);
        foreach (var stage in new[] { Stage.Casting, Stage.CastingPaused })
            candidates.Indicators.Add(stage, PlayerControl.Cast, [new(["#cast", "#cast.icon", "#cast.connected"], [])]);

        Complete()
            .Should()
            .Equal(
                new Dictionary<string, string> { ["controls.cast"] = "#cast", ["shows.casting"] = "#cast.connected" }
            );
    }

    [Test]
    public void A_toggle_is_both_controls_and_its_name_shows_the_state()
    {
        candidates.Add(Stage.Playing, [Found("pause", "#toggle", "Pause")]);
        candidates.Add(Stage.Paused, [Found("play", "#toggle", "Play")]);
        candidates.Add(Stage.Casting, [Found("pause", "#toggle", "Pause")]);
        candidates.Add(Stage.CastingPaused, [Found("play", "#toggle", "Play")]);

        Complete()
            .Should()
            .Equal(
                new Dictionary<string, string>
                {
                    ["controls.play"] = "#toggle",
                    ["controls.pause"] = "#toggle",
                    ["shows.playing"] = "#toggle:name('Pause')",
                    ["shows.paused"] = "#toggle:name('Play')",
                }
            );
    }

    [Test]
    public void A_control_that_comes_with_the_session_is_tried_first()
    {
        candidates.Add(Stage.Playing, [Found("seek", "#local")]);
        candidates.Add(Stage.Casting, [Found("seek", "#local"), Found("seek", "#remote")]);

        Complete()["controls.seek"].Should().Be("#remote, #local");
    }

    [Test]
    public void The_rows_of_a_list_are_not_the_players_own_button()
    {
        candidates.Add(
            Stage.Opened,
            [Found("play", "#row1", score: 2), Found("play", "#row2", score: 2), Found("play", "#row3", score: 2)]
        );
        candidates.Add(Stage.Paused, [Found("play", "#play")]);

        Complete()["controls.play"].Should().Be("#play");
    }

    [Test]
    public void What_the_profile_names_is_kept()
    {
        candidates.Add(Stage.Playing, [Found("seek", "#found")]);

        candidates
            .Complete(new PlayerProfile().Guess(PlayerControl.Seek, ["#mine"]))
            .Controls[PlayerControl.Seek]
            .Should()
            .Equal("#mine");
    }

    [Test]
    public void A_name_that_only_hints_is_dropped_unless_a_press_showed_it_to_be_harmless()
    {
        var results = new SearchResults();
        var (doubted, cleared) = (Found("pause", "#subscription", score: 2), Found("mute", "#quiet", score: 1));
        results.Saw([doubted, cleared], isCasting: false);
        results.Clear(cleared);
        var judged = new Candidates(results);

        judged.Add(Stage.Playing, [doubted, cleared]);

        judged.Complete(new()).Controls.Keys.Should().BeEquivalentTo([PlayerControl.Mute, PlayerControl.Unmute]);
    }

    private static Candidate Found(string role, string selector, string name = "", int score = 3) =>
        new(role, score, selector, name, Usable: true);

    private Dictionary<string, string> Complete() =>
        candidates.Complete(new()).Entries().ToDictionary(entry => entry.Key, entry => entry.Path.Single());
}
