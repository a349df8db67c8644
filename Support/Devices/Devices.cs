using CastAcceptance.FakeCast;

namespace CastAcceptance.Support;

/// <summary>A scenario's devices and phone, by the names that its steps use.</summary>
internal sealed class Devices(CastScenario scenario) : IDisposable
{
    private FakePhone? phone;

    /// <summary>"The Chromecast": the device that runs an app, or else the first.</summary>
    public FakeChromecast Default => All.FirstOrDefault(device => device.State.App is not null)
        ?? (All is [var first, ..] ? first : throw new InvalidOperationException("There is no device yet. Add one with: Given a Chromecast named \"Kitchen TV\""));

    public FakePhone Phone => phone ?? throw new InvalidOperationException("No phone has joined yet. Begin with: When a phone joins the Chromecast");

    private IReadOnlyList<FakeChromecast> All => scenario.Network.Devices;

    public FakeChromecast Named(string name) => All.FirstOrDefault(device => device.Name == name)
        ?? throw new InvalidOperationException($"No device is named \"{name}\". The network has: {Words.List(All.Select(device => device.Name))}.");

    public QueueItemState QueueItem(string title) => Default.State.Queue.FirstOrDefault(item => item.Title == title)
        ?? throw new InvalidOperationException($"\"{title}\" is not in the queue, which holds {Words.List(Default.State.Queue.Select(item => item.Title))}.");

    public FakePhone NewPhone(FakeChromecast device) => phone = new(device);

    public void Dispose() => phone?.Dispose();

    /// <summary>Ten minutes of something that only the phone knows.</summary>
    public CastMedia PhoneMedia(string title)
    {
        var url = $"https://phone.test/{Uri.EscapeDataString(title)}.mp4";
        scenario.Network.Media.Declare(url, TimeSpan.FromMinutes(10));
        return new(url, title) { ContentType = "video/mp4" };
    }
}
