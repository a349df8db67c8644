namespace CastAcceptance.FakeCast;

/// <summary>What the devices of one network share.</summary>
internal sealed record NetworkServices(
    Dispatcher Dispatcher,
    NetworkClock Clock,
    SeededRandom Random,
    Journal Journal,
    Faults Faults,
    MediaCatalog Media,
    AppCatalog Apps,
    DeviceAnnouncements Announcements
);
