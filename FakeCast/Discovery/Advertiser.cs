using System.Net.NetworkInformation;
using Makaretu.Dns;

namespace CastAcceptance.FakeCast;

/// <summary>Answers mDNS queries for the reachable ones among some ports, and announces when they come and go.</summary>
internal sealed class Advertiser : IDisposable
{
    private readonly Lock sync = new();
    private readonly IPAddress address;
    private readonly Func<IEnumerable<CastPort>> ports;
    private readonly MulticastService mdns;
    private CastPort[] announced = [];

    /// <exception cref="IOException">This machine does not allow multicast.</exception>
    public Advertiser(IPAddress address, Func<IEnumerable<CastPort>> ports)
    {
        this.address = address;
        this.ports = ports;
        mdns = new MulticastService(all => all.Where(Serves))
        {
            UseIpv6 = address.AddressFamily == AddressFamily.InterNetworkV6,
        };
        mdns.QueryReceived += (_, query) => Answer(query);
        try
        {
            mdns.Start();
        }
        catch (SocketException error)
        {
            throw new IOException($"Cannot advertise by mDNS: {error.Message}.", error);
        }
    }

    private bool IsEverywhere => address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);

    /// <summary>Announces what has changed since the last call.</summary>
    public void Refresh() => Announce([.. Reachable()]);

    public void Dispose()
    {
        Announce([]);
        mdns.Dispose();
    }

    // Senders on this machine listen on its real interfaces, even for a device on loopback.
    private bool Serves(NetworkInterface card) =>
        IsEverywhere
        || IPAddress.IsLoopback(address)
        || card.GetIPProperties().UnicastAddresses.Any(each => each.Address.Equals(address));

    private IEnumerable<CastPort> Reachable() => ports().Where(port => port.Device.IsReachable);

    private IEnumerable<IPAddress> Addresses =>
        IsEverywhere
            ? MulticastService.GetIPAddresses().Where(each => each.AddressFamily == AddressFamily.InterNetwork)
            : [address];

    private ResourceRecord[] RecordsOf(CastPort port) => ServiceRecords.Of(port, Addresses);

    private static bool Matches(Question question, ResourceRecord record) =>
        question.Name == record.Name && (question.Type == record.Type || question.Type == DnsType.ANY);

    private void Answer(MessageEventArgs query)
    {
        // One packet for each device, so that many devices do not overflow one.
        foreach (var records in Reachable().Select(RecordsOf))
        {
            var asked = records.Where(record => query.Message.Questions.Exists(each => Matches(each, record))).ToList();
            if (asked.Count == 0)
                continue;

            var answer = query.Message.CreateResponse();
            answer.Answers.AddRange(asked);
            answer.AdditionalRecords.AddRange(
                records.Skip(1).Except<ResourceRecord>(asked, ReferenceEqualityComparer.Instance)
            );
            mdns.SendAnswer(answer, query, checkDuplicate: false);
        }
    }

    private void Announce(CastPort[] present)
    {
        CastPort[] before;
        lock (sync)
            (before, announced) = (announced, present);

        foreach (var port in present.Except(before))
            Send(RecordsOf(port));
        foreach (var pointer in before.Except(present).Select(port => RecordsOf(port)[0]))
        {
            pointer.TTL = TimeSpan.Zero;
            Send([pointer]);
        }
    }

    private void Send(ResourceRecord[] records) =>
        mdns.SendAnswer(new Message { QR = true, Answers = [.. records] }, checkDuplicate: false);
}
