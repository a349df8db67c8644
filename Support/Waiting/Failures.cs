namespace CastAcceptance.Support;

internal static class Failures
{
    /// <summary>False if the page or the TV does not do its part. Any other error is passed on.</summary>
    public static async Task<bool> SucceedsAsync(Func<Task> action)
    {
        try
        {
            await action();
            return true;
        }
        catch (CheckFailedException)
        {
            return false;
        }
    }
}
