using System.Xml.Linq;

namespace CastAcceptance.Runner.Reports;

/// <summary>junit.xml, with a suite for each feature.</summary>
internal static class JUnitReport
{
    public static XDocument Of(RunResults results)
    {
        // A CI server that reads only this file must not see a run that never started as a clean one.
        var (scenarios, name) = (results.Scenarios, results.IsCutShort ? "The run finishes" : "The run starts");
        if (results.SetupProblem is { } problem)
            scenarios = [new("Set-up", name, Outcome.Failed) { Reason = problem }, .. scenarios];
        var suites = scenarios
            .GroupBy(scenario => scenario.Feature)
            .Select(feature => new XElement(
                "testsuite",
                new XAttribute("name", Legal(feature.Key)),
                new XAttribute("timestamp", results.Started.UtcDateTime),
                Totals([.. feature]),
                feature.Select(Case)
            ));
        return new(new XElement("testsuites", Totals(scenarios), suites));
    }

    private static XAttribute[] Totals(IReadOnlyList<ScenarioResult> scenarios) =>
        [
            new("tests", scenarios.Count),
            new("failures", scenarios.Count(scenario => scenario.Outcome == Outcome.Failed)),
            new("errors", 0),
            new("skipped", scenarios.Count(scenario => scenario.Outcome == Outcome.Skipped)),
            new("time", Math.Round(scenarios.Sum(scenario => scenario.Seconds), 3)),
        ];

    private static XElement Case(ScenarioResult scenario)
    {
        var reason = Legal(scenario.Reason ?? "");
        var message = new XAttribute("message", reason.Split('\n')[0]);
        return new(
            "testcase",
            new XAttribute("classname", Legal(scenario.Feature)),
            new XAttribute("name", Legal(scenario.Name)),
            new XAttribute("time", Math.Round(scenario.Seconds, 3)),
            scenario.Outcome == Outcome.Failed ? new XElement("failure", message, reason) : null,
            scenario.Outcome == Outcome.Skipped ? new XElement("skipped", message, reason) : null,
            scenario.IsFlaky ? new XElement("flakyFailure", message, new XElement("stackTrace", reason)) : null,
            new XElement("system-out", Legal(string.Join('\n', scenario.Steps.Select(LineOf))))
        );
    }

    private static string LineOf(StepResult step) =>
        step.Reason is null ? step.Text : $"{step.Text} (not checked: {step.Reason})";

    // XML cannot hold most control characters, even escaped, and a page's text may have any.
    private static string Legal(string text) =>
        Regex.Replace(string.Concat(text.EnumerateRunes()), @"[\0-\x1F\uFFFE\uFFFF-[\t\n\r]]", "\uFFFD");
}
