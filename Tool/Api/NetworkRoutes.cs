using Microsoft.AspNetCore.Http.HttpResults;

namespace CastAcceptance.Tool;

/// <summary><c>/api/networks</c></summary>
internal static class NetworkRoutes
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes.MapGet("", (Networks all) => all.All.Select(NetworkView.Of)).Named("listNetworks", "List the networks.");
        routes
            .MapPost("", Add)
            .Named("addNetwork", "Make a network that no other sees. Pages join it with /cast.js?network=ID.");
        routes
            .MapGet("/{network}", (Networks all, string network) => NetworkView.Of(all[network]))
            .Named("getNetwork", "Read a network.");
        routes.MapDelete("/{network}", Remove).Named("removeNetwork", "Remove a network.");
        routes
            .MapPost("/{network}/reset", Reset)
            .Named("resetNetwork", "Go back to the first devices, idle, with no faults and no journal.");
        routes
            .MapPost("/{network}/advance", AdvanceAsync)
            .Named("advanceTime", "Let time pass on the devices at once.");
        routes
            .MapPost("/{network}/media", Declare)
            .Named("declareMedia", "Say what is at a URL, so that devices do not fetch it.");
        routes
            .MapGet("/{network}/journal", Journal)
            .Named("getJournal", "Read the messages, or those after a sequence number.");
    }

    private static Created<NetworkView> Add(Networks all, NewNetwork? wanted)
    {
        var added = all.Add(wanted ?? new());
        return TypedResults.Created($"/api/networks/{added.Id}", NetworkView.Of(added));
    }

    private static NoContent Remove(Networks all, string network)
    {
        all.Remove(network);
        return TypedResults.NoContent();
    }

    private static NetworkView Reset(Networks all, string network)
    {
        all[network].Reset();
        return NetworkView.Of(all[network]);
    }

    private static async Task<NetworkView> AdvanceAsync(
        Networks all,
        string network,
        TimeStep step,
        CancellationToken aborted
    )
    {
        await all[network].Cast.AdvanceAsync(ApiException.RequireTime(step.Seconds, "seconds"), aborted);
        return NetworkView.Of(all[network]);
    }

    private static NoContent Declare(Networks all, string network, DeclaredMedia media)
    {
        var declaration = new MediaDeclaration
        {
            Duration = media.Duration is { } duration ? ApiException.RequireTime(duration, "duration") : null,
            LiveWindow = media.LiveWindow is { } window ? ApiException.RequireTime(window, "liveWindow") : null,
            IsBroken = media.IsBroken,
        };
        all[network].Declare(media.Url, declaration);
        return TypedResults.NoContent();
    }

    private static IEnumerable<JournalEntry> Journal(Networks all, string network, long after = 0) =>
        all[network].Cast.Journal.Entries.Where(entry => entry.Sequence > after);
}
