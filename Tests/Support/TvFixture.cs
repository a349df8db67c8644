using CastAcceptance.FakeCast;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

/// <summary>A TV with a phone, and checks that look only once.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal abstract class TvFixture : IDisposable
{
    protected const string Film = "https://media.test/film.mp4";
    protected const string Live = "https://media.test/live.m3u8";

    protected TvFixture()
    {
        Action = new(Network.Journal);
        Handle = new(Network.AddDevice("TV"), Waiter, Action, Tolerance);
        Tv = new(Handle);
        Phone = new(Handle.Device);
        Network.Media.Declare(Film, TimeSpan.FromMinutes(10));
        Network.Media.Declare(Live, new MediaDeclaration { LiveWindow = TimeSpan.FromMinutes(10) });
    }

    protected CastNetwork Network { get; } = new(new() { StrictMedia = false });

    protected Waiter Waiter { get; } = new(new(), new(), TimeProvider.System) { CheckLimit = TimeSpan.Zero };

    protected Tolerance Tolerance { get; } = new(TimeProvider.System);

    protected FakePhone Phone { get; }

    protected LatestAction Action { get; }

    protected DeviceHandle Handle { get; }

    protected CastTv Tv { get; }

    protected DeviceRemote Remote => Handle.Device.Remote;

    public void Dispose()
    {
        Phone.Dispose();
        Network.Dispose();
    }

    protected static async Task<string?> FailureOfAsync(Func<Task> check)
    {
        try
        {
            await check();
            return null;
        }
        catch (CheckFailedException failure)
        {
            return failure.Message;
        }
    }

    /// <summary>A plus for each check that passes, and a minus for each that fails.</summary>
    protected static async Task<string> PassingAsync(params Func<Task>[] checks) =>
        string.Concat(
            (await Task.WhenAll(checks.Select(FailureOfAsync))).Select(failure => failure is null ? '+' : '-')
        );

    protected async Task LoadAsync(string more = "", string url = Film)
    {
        await Phone.LaunchAsync();
        await Phone.CommandAsync(
            "LOAD",
            LivingRoom.Json(
                $$"""{ "media": { {{more}} "contentId": "{{url}}", "contentType": "video/mp4", "metadata": { "title": "Film" } } }"""
            )
        );
    }
}
