namespace CastAcceptance.Support;

/// <summary>Makes expectations of one page.</summary>
internal sealed class PageExpectations(string label, Waiter waiter, DeviceList devices, LatestAction action)
{
    /// <summary>Looks after the Cast traffic has died down, so that what a page has yet to hear of does not pass as absent.</summary>
    public Expectation<T> That<T>(
        string failure,
        string expected,
        Func<Task<T>> look,
        Func<T, bool> holds,
        Func<T, string> describe,
        string? advice = null,
        Func<string?>? otherwise = null
    ) =>
        new Expectation<T>($"The {label} {failure}", expected)
        {
            Look = look,
            Holds = holds,
            Describe = describe,
            Subject = EventSource.Page,
            Advise = _ => advice ?? otherwise?.Invoke(),
        }.After(waiter.SettleAsync);

    /// <summary>Checks what the page shows. If that should have followed a device, the failure says how the device stands.</summary>
    public Task ShouldAsync<T>(
        string failure,
        string expected,
        Func<Task<T>> look,
        Func<T, bool> holds,
        Func<T, string> describe,
        string? advice = null
    ) => waiter.CheckAsync(That(failure, expected, look, holds, describe, advice, DeviceAdvice));

    private string? DeviceAdvice() =>
        !action.WasOnPage && devices.All.FirstOrDefault(tv => tv.State.Senders.Count > 0) is { } joined
            ? $"\"{joined.Name}\" is now: {joined.State}. Check that the page follows the device's status."
            : null;
}
