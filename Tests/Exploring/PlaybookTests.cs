using CastAcceptance.Runner.Exploring;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>A mistyped word in the playbook would quietly switch a move or a rule off.</summary>
public sealed class PlaybookTests
{
    private static readonly PlaybookEntry[] All = [.. Playbook.Moves, .. Playbook.Rules, .. Playbook.Facts];

    private static readonly string[] Notes =
    [
        .. All.SelectMany(entry => entry.Notes).Select(note => note.Split('=')[0]),
    ];

    [Test]
    public void Conditions_name_only_what_can_hold()
    {
        string[] known =
        [
            .. Observer.Vocabulary,
            .. Notes,
            .. All.SelectMany(entry => entry.Means),
            .. Playbook.Moves.SelectMany(move => move.Tags),
        ];

        All.SelectMany(entry => entry.Condition?.Named ?? new HashSet<string>())
            .Select(word => word.Replace("was-", "", StringComparison.Ordinal))
            .Should()
            .NotBeEmpty()
            .And.BeSubsetOf(known);
    }

    [Test]
    public void What_is_forgotten_can_be_noted() =>
        All.SelectMany(entry => entry.Forgets)
            .Should()
            .OnlyContain(start => Notes.Any(note => note.StartsWith(start, StringComparison.Ordinal)));

    [Test]
    public void Every_need_is_known() =>
        FluentActions.Invoking(() => Needs.Check(All.SelectMany(entry => entry.Tags))).Should().NotThrow();

    [Test]
    public void Only_a_page_that_has_the_SDK_already_casts_to_a_TV_that_may_be_in_session() =>
        Playbook
            .Moves.Where(move =>
                move.Steps.Any(step => step.Text.StartsWith("the viewer casts to", StringComparison.Ordinal))
            )
            .Where(move => move.Condition?.Named.Contains("castable") != true)
            .Should()
            .NotBeEmpty()
            .And.OnlyContain(move => move.Tags.Contains("needs-early-sdk"));

    [Test]
    public void Every_step_is_a_published_one() =>
        All.SelectMany(entry => entry.Steps)
            .Select(step => $"{step.Type} {System.Text.RegularExpressions.Regex.Replace(step.Text, @"\{\w+\}", "1")}")
            .Should()
            .OnlyContain(line => StepCatalogue.All.Count(step => step.Pattern.IsMatch(line)) == 1);

    [Test]
    public void A_profile_may_name_a_finding_but_not_a_mistyped_one()
    {
        PlayerProfile Naming(string title) =>
            new()
            {
                KnownFailures = new Dictionary<string, KnownFailure> { [title] = new("") }.ToImmutableDictionary(),
            };
        Action Checking(string title) =>
            () => ScenarioTitles.Check(Naming(title), ["Another"], Playbook.IsTitleOfFinding);

        Checking("Explored: The pause control pauses the TV, after a refusal").Should().NotThrow();
        Checking("The pause control pauses the telly").Should().Throw<SetupException>();
    }
}
