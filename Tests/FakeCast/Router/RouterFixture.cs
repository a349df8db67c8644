using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>A network with one TV and one browser, new for each test.</summary>
internal abstract class RouterFixture
{
    protected CastNetwork Network { get; private set; } = null!;

    protected FakeChromecast Tv { get; private set; } = null!;

    protected MediaRouter Router { get; private set; } = null!;

    protected bool ExpectsProblems { get; set; }

    [SetUp]
    public void MakeNetwork()
    {
        ExpectsProblems = false;
        Network = new CastNetwork();
        Network.Media.Declare(ScriptedPage.Film, TimeSpan.FromHours(1));
        Tv = Network.AddDevice("Kitchen TV");
        Router = new MediaRouter(Network);
    }

    [TearDown]
    public void DisposeNetwork()
    {
        Router.Dispose();
        Network.Dispose();
        if (!ExpectsProblems)
            Network.Journal.Problems.Should().BeEmpty();
    }

    protected ScriptedPage Open(
        string tab = "1",
        string origin = "https://player.test",
        string policy = "tab_and_origin_scoped"
    ) => new(Router, new(tab, origin)) { Policy = policy };

    /// <summary>A page that has launched its app on the TV, and has heard nothing since.</summary>
    protected ScriptedPage Casting(ScriptedPage? page = null)
    {
        page ??= Open();
        page.Start();
        Router.Dialog!.Pick(Tv.Name);
        page.TakeHeard().Should().Contain("new_session");
        return page;
    }

    protected IEnumerable<JournalEntry> SentToDevices(string type) =>
        Network.Journal.Entries.Where(entry => entry.Boundary == Boundary.ToDevice && entry.Type == type);
}
