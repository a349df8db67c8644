namespace CastAcceptance.Runner.Running;

/// <summary>A class of the project that serves the player under test itself. A run asks it before it plans.</summary>
internal interface IPlayerHost : IAsyncDisposable
{
    /// <summary>Returns the settings with which to go on.</summary>
    Task<CastSettings> StartAsync(CastSettings settings);
}
