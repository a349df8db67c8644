namespace CastAcceptance.FakeCast;

/// <summary>What makes Chrome's own media router find and trust our devices.</summary>
internal static class ChromeSwitches
{
    public static IEnumerable<string> For(DeviceAuthority authority, IReadOnlyCollection<IPEndPoint> devices) =>
        [
            // Debian's launcher switches the router off, and of two such switches the last counts.
            "--media-router=1",
            "--enable-features=CastAllowAllIPs",
            $"--cast-developer-certificate-path={authority.RootFile}",
            .. devices.Count == 0 ? [] : new[] { $"--media-router-cast-device-ips={string.Join(',', devices)}" },
        ];

    /// <summary>What Chrome calls a device that it was given by address. Real names come only by mDNS.</summary>
    public static string NameOf(IPAddress address) => $"Receiver-{address.ToString().Replace('.', '_')}";
}
