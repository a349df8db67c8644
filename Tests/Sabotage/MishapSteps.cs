using System.Diagnostics;
using System.Globalization;
using CastAcceptance.Support;
using OpenQA.Selenium;
using Reqnroll;

namespace CastAcceptance.Sabotage;

[Binding]
internal sealed class MishapSteps(CastScenario scenario)
{
    [When("the browser is killed")]
    public void Kill()
    {
        var id = ((IHasCapabilities)scenario.Browser.Browser.Driver!).Capabilities.GetCapability("goog:processID");
        using var browser = Process.GetProcessById(Convert.ToInt32(id, CultureInfo.InvariantCulture));
        browser.Kill(entireProcessTree: true);
    }

    [When("the run announces itself and hangs")]
    public static Task Hang()
    {
        // Past NUnit, which keeps a test's output until it ends.
        using var console = new StreamWriter(Console.OpenStandardOutput());
        console.WriteLine("hanging");
        return new TaskCompletionSource().Task;
    }
}
