using Microsoft.AspNetCore.Http.HttpResults;

namespace CastAcceptance.Tool;

/// <summary><c>/api/networks</c></summary>
internal static class NetworkRoutes
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes
            .MapGet("", (Networks all) => all.All.Select(NetworkView.Of))
            .WithName("listNetworks")
            .WithSummary("List the networks.");
        routes
            .MapPost("", Add)
            .WithName("addNetwork")
            .WithSummary("Make a network that no other sees. Pages join it with /cast.js?network=ID.");
        routes
            .MapGet("/{network}", (Networks all, string network) => NetworkView.Of(all[network]))
            .WithName("getNetwork")
            .WithSummary("Read a network.");
        routes.MapDelete("/{network}", Remove).WithName("removeNetwork").WithSummary("Remove a network.");
        routes
            .MapPost("/{network}/reset", Reset)
            .WithName("resetNetwork")
            .WithSummary("Go back to the first devices, idle, with no faults and no journal.");
        routes
            .MapPost("/{network}/advance", AdvanceAsync)
            .WithName("advanceTime")
            .WithSummary("Let time pass on the devices at once.");
        routes
            .MapPost("/{network}/media", Declare)
            .WithName("declareMedia")
            .WithSummary("Say what is at a URL, so that devices do not fetch it.");
        routes
            .MapGet("/{network}/journal", Journal)
            .WithName("getJournal")
            .WithSummary("Read the messages, or those after a sequence number.");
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
        all[network]
            .Declare(
                media.Url,
                new()
                {
                    Duration = media.Duration is { } duration ? ApiException.RequireTime(duration, "duration") : null,
                    LiveWindow = media.LiveWindow is { } window ? ApiException.RequireTime(window, "liveWindow") : null,
                    IsBroken = media.IsBroken,
                }
            );
        return TypedResults.NoContent();
    }

    private static IEnumerable<JournalEntry> Journal(Networks all, string network, long after = 0) =>
        all[network].Cast.Journal.Entries.Where(entry => entry.Sequence > after);
}
