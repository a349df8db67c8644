using System.Text.Unicode;
using Makaretu.Dns;

namespace CastAcceptance.FakeCast;

/// <summary>The DNS records by which senders find one port.</summary>
internal static class ServiceRecords
{
    private static readonly DomainName Service = "_googlecast._tcp.local";
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(2);

    /// <summary>The first record is the pointer from the service to this device.</summary>
    public static ResourceRecord[] Of(CastPort port, IEnumerable<IPAddress> addresses)
    {
        var device = port.Device;
        DomainName instance =
            $"{DeviceDescription.Model(device).Replace(' ', '-')}-{DeviceDescription.CompactId(device)}.{Service}";
        DomainName host = $"{device.Id}.local";
        ResourceRecord[] records =
        [
            new PTRRecord { Name = Service, DomainName = instance },
            new SRVRecord
            {
                Name = instance,
                Target = host,
                Port = (ushort)port.EndPoint.Port,
            },
            // The library's own TXT record takes only ASCII, and names are UTF-8.
            new UnknownRecord
            {
                Name = instance,
                Type = DnsType.TXT,
                Data = [.. DeviceDescription.TxtEntries(device).SelectMany(Encode)],
            },
            .. addresses.Select(address => AddressRecord.Create(host, address)),
        ];
        Array.ForEach(records, record => record.TTL = Lifetime);
        return records;
    }

    private static byte[] Encode(string entry)
    {
        var bytes = new byte[byte.MaxValue];
        Utf8.FromUtf16(entry, bytes, out _, out var length);
        return [(byte)length, .. bytes[..length]];
    }
}
