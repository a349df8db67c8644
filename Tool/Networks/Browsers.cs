namespace CastAcceptance.Tool;

/// <summary>A media router for each browser. It outlives the browser's pages, so that a reloaded one finds its session.</summary>
internal sealed class Browsers(CastNetwork network)
{
    public const int MaxWithoutPages = 8;

    // The one whose page closed longest ago comes first.
    private readonly List<Browser> known = [];
    private int seen;

    public MediaRouter Enter(string id) =>
        network.Dispatcher.Read(() =>
        {
            var browser = known.Find(each => each.Id == id);
            if (browser is null)
            {
                var name = ++seen == 1 ? "browser" : $"browser {seen}";
                known.Add(browser = new(id, new(network, name) { RealTime = TimeProvider.System }));
            }

            browser.Pages++;
            return browser.Router;
        });

    public void Leave(MediaRouter router) =>
        network.Dispatcher.Invoke(() =>
        {
            var browser = known.First(each => each.Router == router);
            browser.Pages--;
            known.Remove(browser);
            known.Add(browser);
            foreach (var gone in known.Where(each => each.Pages == 0).SkipLast(MaxWithoutPages).ToList())
            {
                known.Remove(gone);
                gone.Router.Dispose();
            }
        });

    private sealed class Browser(string id, MediaRouter router)
    {
        public string Id => id;

        public MediaRouter Router => router;

        public int Pages { get; set; }
    }
}
