namespace CastAcceptance.FakeCast;

/// <summary>Opens a link. Both callbacks come on the network's dispatcher.</summary>
internal delegate ISenderLink OpenLink(Action<CastMessage> receive, Action closed);

/// <summary>A sender's end of its link to a device: in process, or over a socket.</summary>
internal interface ISenderLink : IDisposable
{
    /// <summary>Tells this link from the device's others.</summary>
    int Number { get; }

    void Send(CastMessage message);
}
