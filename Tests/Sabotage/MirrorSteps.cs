using CastAcceptance.Support;
using Reqnroll;

namespace CastAcceptance.Sabotage;

[Binding]
internal sealed class MirrorSteps(CastScenario scenario)
{
    [Given("the page has a button {string} that only ever moves its own video")]
    public async Task AddButtonAsync(string label)
    {
        var page = scenario.Viewer.Page;
        await page.Tab.RunAsync(
            page.Tab.Top!,
            $"document.body.prepend(Object.assign(document.createElement('button'), {{ id: 'hop', textContent: '{label}', onclick: () => (document.querySelector('video').currentTime += 30) }}))"
        );
        Candidate[] path = [new("other", 0, "#hop", label, Usable: true)];
        var visit = new SearchVisit(page, scenario.Devices.Default, scenario);
        var (change, _) = (await new MirrorVisit(visit).PressAsync(path, from: 60, isTrusted: true))!.Value;
        scenario.Player.AllowFor(new() { Mirrored = [new(path, change)] });
    }
}
