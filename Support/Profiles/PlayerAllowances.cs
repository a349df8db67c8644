namespace CastAcceptance.Support;

/// <summary>
/// The ways of a player that a step must put up with. A team's own scenarios allow for none. The ready-made suite and
/// the scheduled check know nothing about the page, so they allow for what the trial visit saw.
/// </summary>
internal sealed record PlayerAllowances
{
    public static PlayerAllowances None { get; } = new();

    /// <summary>The video starts by itself, so a press on Play might pause it.</summary>
    public bool Autoplays { get; private init; }

    /// <summary>The Cast button may show before it works.</summary>
    public bool EarlyCastButton { get; private init; }

    /// <summary>The play button may be for the TV alone, beside the browser's own controls.</summary>
    public bool PlayButtonForTvOnly { get; private init; }

    /// <summary>The programme may reach the TV paused. The gate fails some scenario for that, and the others go on.</summary>
    public bool PausedLoad { get; private init; }

    /// <summary>Ads may come before the programme.</summary>
    public bool Ads { get; private init; }

    /// <summary>The player may be in a frame, where the browser's own menu cannot reach it.</summary>
    public bool Frame { get; private init; }

    /// <summary>The player sends no standard media message, so the TV never seems to play.</summary>
    public bool OwnProtocol { get; private init; }

    /// <summary>The page may act on timers, which no viewer could outrun.</summary>
    public bool ViewersPace { get; private init; }

    /// <inheritdoc cref="PlayerTraits.HasNoVideo"/>
    public bool NoVideo { get; private init; }

    /// <inheritdoc cref="PlayerTraits.PreRollSeconds"/>
    public double PreRollSeconds { get; private init; }

    public static PlayerAllowances For(PlayerTraits traits) =>
        new()
        {
            Autoplays = traits.Autoplays,
            EarlyCastButton = !traits.LoadsSdkOnPress,
            PlayButtonForTvOnly = !traits.ControlsOwnVideo,
            PausedLoad = traits.LoadsPaused,
            NoVideo = traits.HasNoVideo,
            PreRollSeconds = traits.PreRollSeconds,
            ViewersPace = true,
            Ads = true,
            Frame = true,
            OwnProtocol = traits.SpeaksOwnProtocol,
        };
}
