using Microsoft.AspNetCore.Http.HttpResults;

namespace CastAcceptance.Tool;

/// <summary><c>/api/networks/{network}/faults</c></summary>
internal static class FaultRoutes
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes
            .MapGet("", (Networks all, string network) => all[network].Faults.All)
            .Named("listFaults", "List the faults in force.");
        routes.MapPost("", Add).Named("addFault", "Hold, delay, drop or refuse messages.");
        routes
            .MapPost("/{id:int}/release", Release)
            .Named("releaseFault", "End a fault, and deliver what it kept back.");
        routes.MapDelete("/{id:int}", Remove).Named("removeFault", "End a fault, and lose what it kept back.");
    }

    private static Created<FaultView> Add(Networks all, string network, NewFault wanted)
    {
        // A mistyped name would make a fault that never applies.
        var added = all[network]
            .Faults.Add(wanted with { Device = wanted.Device is { } device ? all[network].Device(device).Name : null });
        return TypedResults.Created($"/api/networks/{network}/faults/{added.Id}", added);
    }

    private static NoContent Release(Networks all, string network, int id)
    {
        all[network].Faults[id].Release();
        return TypedResults.NoContent();
    }

    private static NoContent Remove(Networks all, string network, int id)
    {
        all[network].Faults[id].Remove();
        return TypedResults.NoContent();
    }
}
