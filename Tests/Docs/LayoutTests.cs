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
    public void A_project_does_not_use(Type ofProject, string library) =>
        ofProject
            .Assembly.GetReferencedAssemblies()
            .Should()
            .NotContain(name => name.Name!.StartsWith(library, StringComparison.Ordinal));
}
