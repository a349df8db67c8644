namespace CastAcceptance.Tool;

/// <summary>What <c>fakecast serve</c> prints once it is ready.</summary>
internal static class Banner
{
    public static string Of(CastServer server)
    {
        var (address, home) = (server.Address, server.Networks.Default);

        // A token that the server made can be learnt only here. One that its user chose stays out of the log.
        var query =
            server.Options.Token is not { } token ? ""
            : token == Environment.GetEnvironmentVariable(ServeFlags.TokenVariable) ? $"?token={Secrets.Mask}"
            : $"?token={Uri.EscapeDataString(token)}";
        string[] lines =
        [
            "FakeCast is ready.",
            "",
            $"  Try it       {address}{query}",
            $"  Watch the TV {address}tv{query}",
            $"  Control API  {address}openapi.json",
            .. home.Cast.Devices.Select(device =>
                $"  Device       \"{device.Name}\"{(home.PortOf(device) is { } port ? $", CASTV2 on {port.EndPoint}" : "")}"
            ),
            .. server.Networks.Authority is { IsValueCreated: true, Value: { } authority }
                ? [$"  Root         {authority.RootFile}"]
                : Array.Empty<string>(),
            .. server.Options.Receivers.Apps.Select(app =>
                $"  Receiver     {app.Key}, {new Secrets().Hide(MediaUrl.Show(app.Value))}: "
                + $"keep the TV page open, or that page in a tab"
            ),
            .. server.Warnings.Select(warning => $"  Note         {warning}"),
            "",
            "Add this to your page, before its other scripts:",
            "",
            $"  <script src=\"{address}cast.js{query}\"></script>",
            "",
            "Press Ctrl+C to stop.",
        ];
        return string.Join(Environment.NewLine, lines.Select(TrafficLog.Harmless));
    }
}
