namespace CastAcceptance.FakeCast;

/// <summary>Where a message crosses from one part of the system to another.</summary>
public enum Boundary
{
    /// <summary>From the page's sender SDK to the browser's media router.</summary>
    PageToBrowser,

    /// <summary>From the browser's media router to the page.</summary>
    BrowserToPage,

    /// <summary>From any sender to a device.</summary>
    ToDevice,

    /// <summary>From a device to a sender.</summary>
    FromDevice,

    /// <summary>The page fetching a part of the sender SDK.</summary>
    Sdk,

    /// <summary>A system message from a device's platform to a receiver page. Faults do not apply.</summary>
    ToReceiver,

    /// <summary>A system message from a receiver page to its device's platform. Faults do not apply.</summary>
    FromReceiver,
}
