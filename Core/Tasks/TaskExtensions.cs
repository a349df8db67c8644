using System.Runtime.CompilerServices;

namespace CastAcceptance.Core.Tasks;

internal static class TaskExtensions
{
    /// <summary>Waits for the task to end, however it ends.</summary>
    public static ConfiguredTaskAwaitable IgnoringFailure(this Task task) =>
        task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
