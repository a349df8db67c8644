using Microsoft.AspNetCore.Http.HttpResults;

namespace CastAcceptance.Tool;

/// <summary><c>/api/networks/{network}/devices</c></summary>
internal static class DeviceRoutes
{
    public static void Map(RouteGroupBuilder routes)
    {
        routes.MapGet("", List).Named("listDevices", "List the devices.");
        routes.MapPost("", Add).Named("addDevice", "Add a device.");
        routes.MapGet("/{device}", Read).Named("getDevice", "Read a device's state.");
        routes.MapDelete("/{device}", Remove).Named("removeDevice", "Remove a device.");
        routes
            .MapPost("/{device}/wait", WaitAsync)
            .Named("waitForState", "Wait for a state. If time runs out, a 409 says what was last seen.");
        routes
            .MapPost("/{device}/force", Force)
            .Named("forceState", "Put the player in a state, and report it to senders.");
        routes.MapPost("/{device}/remote", Press).Named("pressRemote", "Do something at the device's end.");
    }

    private static IReadOnlyList<DeviceView> List(Networks all, string network) => NetworkView.Of(all[network]).Devices;

    private static Created<DeviceView> Add(Networks all, string network, NewDevice wanted)
    {
        var added = all[network].AddDevice(wanted);
        return TypedResults.Created($"/api/networks/{network}/devices/{added.Id}", DeviceView.Of(all[network], added));
    }

    private static DeviceView Read(Networks all, string network, string device) =>
        DeviceView.Of(all[network], all[network].Device(device));

    private static NoContent Remove(Networks all, string network, string device)
    {
        all[network].RemoveDevice(all[network].Device(device));
        return TypedResults.NoContent();
    }

    private static async Task<DeviceView> WaitAsync(
        Networks all,
        string network,
        string device,
        AwaitedState awaited,
        CancellationToken aborted
    )
    {
        var (home, watched) = (all[network], all[network].Device(device));
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(aborted, home.Closed);
        return DeviceView.Of(home, watched, await awaited.WaitAsync(home.Cast, watched, cancellation.Token));
    }

    private static DeviceView Force(Networks all, string network, string device, ForcedState state)
    {
        all[network].Device(device).Remote.Force(state.PlayerState, state.IdleReason);
        return Read(all, network, device);
    }

    private static DeviceView Press(Networks all, string network, string device, RemotePress press)
    {
        press.ApplyTo(all[network].Device(device));
        return Read(all, network, device);
    }
}
