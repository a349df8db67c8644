using CastAcceptance.Runner.Planning;

namespace CastAcceptance.Tests;

public sealed class FeatureFileTests
{
    private const string Tv = "a Chromecast named \"TV\"";
    private const string Top = "Feature: F\nScenario: S\n";

    [TestCase($"{Top}given {Tv}\nGiven {Tv}", "3")]
    [TestCase($"{Top}GIVEN an unknown step\nand another\nGiven {Tv}", "3 4")]
    [TestCase($"{Top}Given: an unknown step\nGiven {Tv}", "3")]
    [TestCase($"{Top}Gievn an unknown step\nGiven {Tv}", "3")]
    [TestCase($"{Top}Givn {Tv}\nGiven {Tv}", "3")]
    [TestCase($"{Top}Given{Tv}\nGiven {Tv}", "3")]
    [TestCase($"{Top}Given\t{Tv}\nGiven {Tv}", "3")]
    [TestCase($"{Top}Some words on it\n# A comment\n\ngiven {Tv}\nGiven {Tv}", "6")]
    [TestCase($"{Top}scenario: T\nGiven {Tv}", "3")]
    [TestCase($"Feature: F\r\nBackground:\r\ngiven {Tv}\r\nScenario: S\r\nGiven {Tv}", "3")]
    [TestCase($"Feature: F\nbackground:\nGiven {Tv}\nScenario: S\nGiven {Tv}", "2 3")]
    [TestCase($"Feature: F\nscenario: Lost\nGiven an unknown step\nScenario: S\nGiven {Tv}", "2")]
    [TestCase($"Feature: F\nSenario: Lost\nGiven {Tv}\nScenario: S\nGiven {Tv}", "2 3")]
    [TestCase($"Feature: F\nSenario: Lost\nGiven an unknown step\nScenario: S\nGiven {Tv}", "2")]
    [TestCase($"Feature: F\nRule: R\nScenario Lost\nGiven {Tv}\nScenario: S\nGiven {Tv}", "3 4")]
    [TestCase($"Feature: F\nScenario outline: Lost\nScenario: S\nGiven {Tv}", "2")]
    [TestCase($"#language: de-AT\nFunktionalität: F\nSzenario: S\nangenommen {Tv}\nGiven {Tv}\nDann x", "4 5")]
    [TestCase($"#language: fr\nFonctionnalité: F\nScénario: S\nEtant donne que {Tv}\nAlors x", "4")]
    [TestCase($"Feature: F\nBackground:\nGiven {Tv}\nScenario: S", "4")]
    [TestCase($"{Top}Given {Tv}\nScenario: Another\ngiven {Tv}", "")]
    public void A_mistake_is_named_by_its_line(string text, string lines) =>
        string.Join(
                ' ',
                Regex.Matches(MistakesIn(text) ?? "", @"(?m)^a\.feature:(\d+):").Select(match => match.Groups[1])
            )
            .Should()
            .Be(lines);

    [TestCase("The TV plays on")]
    [TestCase("When nothing is live, this is skipped")]
    [TestCase("Given that a TV is slow, the page waits.")]
    [TestCase("A viewer expects sound\nand a picture\nwhen the TV is ready")]
    [TestCase("As a viewer\nI want to cast\nSo that I can sit down")]
    [TestCase("It is a risk.\nbut only a small one.")]
    [TestCase("Role: viewer\nRules: none\nNote: slow\nExamples: many\n* one item")]
    [TestCase("Scenarios that need a TV\nThey are slow")]
    [TestCase("Rules for casting\nWhen a TV is there, the button shows.")]
    public void Prose_raises_no_alarm(string prose) =>
        MistakesIn($"Feature: F\n{prose}\nScenario: S\nGiven {Tv}").Should().BeNull();

    [Test]
    public void Our_own_features_raise_no_alarm()
    {
        string[] folders = ["Features", "StepDefinitions/Suite", "Template/content/Features", "Tests/Sabotage/Checks"];
        var files = folders
            .SelectMany(folder => Directory.GetFiles(Repository.PathTo(folder), "*.feature"))
            .Select(file => Parse(File.ReadAllText(file)))
            .ToList();

        files.Should().HaveCountGreaterThan(30);
        files
            .SelectMany(file => file.Scenarios.SelectMany(each => each.Examples()).Select(file.MistakesIn))
            .Should()
            .OnlyContain(mistakes => mistakes == null);
    }

    [Test]
    public void A_file_whose_only_scenario_is_mistyped_is_not_overlooked()
    {
        Parse($"Feature: F\n  scenario: Lost\n    Given {Tv}")
            .Unclaimed.Should()
            .ContainAll("a.feature:2:", "\"Scenario:\"");
        Parse("Feature: F\n  To be written").Unclaimed.Should().BeNull();
    }

    [Test]
    public void The_steps_of_each_background_above_a_scenario_are_counted() =>
        Parse(
            "Feature: F\nBackground:\nWhen a\nRule: R\nBackground:\nWhen b\nScenario: S\nWhen c\nRule: Q\nBackground:\nWhen d"
        )
            .Scenarios.Single()
            .Background.Should()
            .HaveCount(2);

    private static string? MistakesIn(string text)
    {
        var file = Parse(text);
        return file.MistakesIn(file.Scenarios.First().Examples().First());
    }

    private static FeatureFile Parse(string text) =>
        FeatureFile.Parse("a.feature", text, "en-US", words =>
            StepCatalogue.All.Any(step => step.Pattern.IsMatch($"{step.Keyword} {words}"))
        )!;
}
