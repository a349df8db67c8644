using CastAcceptance.Browsing.Browsers;
using CastAcceptance.Runner.Running;

namespace CastAcceptance.Tests;

/// <summary>Project references keep the layers apart. These hold what a project must not come to depend on.</summary>
public sealed class LayoutTests
{
    [TestCase(typeof(Browser), "CastAcceptance.FakeCast")]
    [TestCase(typeof(FakeCast.FakeChromecast), "Selenium")]
    [TestCase(typeof(Stubs.ApiStubs), "CastAcceptance.FakeCast")]
    [TestCase(typeof(Support.CastScenario), "Reqnroll")]
    [TestCase(typeof(Support.CastScenario), "nunit")]
    [TestCase(typeof(ConsoleRun), "MailKit")]
    [TestCase(typeof(ConsoleRun), "CastAcceptance.Assurance")]
    public void A_project_does_not_use(Type ofProject, string library) =>
        ofProject
            .Assembly.GetReferencedAssemblies()
            .Should()
            .NotContain(name => name.Name!.StartsWith(library, StringComparison.Ordinal));

    [Test]
    public void Nothing_below_the_scheduled_check_speaks_of_it(
        [Values("Core", "Browsing", "FakeCast", "Stubs", "Support", "Runner")] string project
    ) =>
        Directory
            .GetFiles(Repository.PathTo(project), "*.cs", SearchOption.AllDirectories)
            .Should()
            .NotBeEmpty()
            .And.NotContain(file =>
                Regex.IsMatch(File.ReadAllText(file), "assurance|scheduled check", RegexOptions.IgnoreCase)
            );
}
