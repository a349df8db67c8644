namespace CastAcceptance.Support;

/// <summary>Where a player's page is, and where its controls and indicators are on it. docs/your-player.md describes the file.</summary>
internal sealed record PlayerProfile
{
    public const int FormatVersion = 1;

    public string? Url { get; init; }

    /// <summary>The full path of the file that the settings named, if they named one.</summary>
    public string? File { get; init; }

    /// <summary>Each control's selector, after those of the menus that lead to it.</summary>
    public ImmutableDictionary<PlayerControl, IReadOnlyList<string>> Controls { get; init; } =
        ImmutableDictionary<PlayerControl, IReadOnlyList<string>>.Empty;

    public ImmutableDictionary<PageIndicator, string> Shows { get; init; } =
        ImmutableDictionary<PageIndicator, string>.Empty;

    /// <summary>
    /// The keys that came from a preset or from discovery. The page need not have these, whereas it must have what a
    /// user wrote.
    /// </summary>
    public ImmutableHashSet<string> Guessed { get; init; } = [];

    public IReadOnlyList<string> ClickFirst { get; init; } = [];

    /// <summary>JavaScript that makes the player load another programme, for a page with no control that does.</summary>
    public string? AnotherScript { get; init; }

    public ImmutableDictionary<string, string> Cookies { get; init; } = ImmutableDictionary<string, string>.Empty;

    public ImmutableDictionary<string, string> Headers { get; init; } =
        ImmutableDictionary.Create<string, string>(StringComparer.OrdinalIgnoreCase);

    public ImmutableDictionary<string, string> LocalStorage { get; init; } = ImmutableDictionary<string, string>.Empty;

    public ImmutableDictionary<string, string> SessionStorage { get; init; } =
        ImmutableDictionary<string, string>.Empty;

    /// <summary>What its storageState holds, or what its login left in the browser.</summary>
    public SiteData Stored { get; init; } = SiteData.None;

    public Login? Login { get; init; }

    /// <summary>The writes that may leave the browser where the run chooses the actions.</summary>
    public IReadOnlyList<WriteRule> AllowedWrites { get; init; } = [];

    /// <summary>Of two with one name, the later counts.</summary>
    public IEnumerable<StoredItem> StoredItems =>
        [
            .. Stored.Items,
            .. LocalStorage.Select(item => new StoredItem(null, "localStorage", item.Key, item.Value)),
            .. SessionStorage.Select(item => new StoredItem(null, "sessionStorage", item.Key, item.Value)),
        ];

    /// <summary>Scenario titles, each with what is known of its failure.</summary>
    public ImmutableDictionary<string, KnownFailure> KnownFailures { get; init; } =
        ImmutableDictionary.Create<string, KnownFailure>(StringComparer.OrdinalIgnoreCase);

    /// <summary>Titles of scenarios whose warnings are silenced, each with its reason.</summary>
    public ImmutableDictionary<string, string> AcceptedWarnings { get; init; } =
        ImmutableDictionary.Create<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>The baseline that a run holds the player to.</summary>
    public ImmutableDictionary<Ability, bool> Traits { get; init; } = ImmutableDictionary<Ability, bool>.Empty;

    /// <summary>How the namespace begins on which the player controls a receiver of its own, if it does.</summary>
    public string? OwnProtocol { get; init; }

    /// <summary>Why a scenario that needs this key is skipped.</summary>
    public static string Lack(string key) =>
        $"The profile has no {key}. If the page "
        + (key.StartsWith("shows.", StringComparison.Ordinal) ? "shows that" : "has that control")
        + ", add its selector under this name.";

    public static string KeyOf(PlayerControl control) => $"controls.{Spelled(control)}";

    public static string KeyOf(PageIndicator indicator) => $"shows.{Spelled(indicator)}";

    public static string Spelled(Enum name) => JsonNamingPolicy.CamelCase.ConvertName(name.ToString());

    public bool AcceptsWarning(string title) => ScenarioTitles.EntryIn(AcceptedWarnings, title) is not null;

    /// <summary>Whether a user wrote this control, so that the page must have it.</summary>
    public bool Declares(PlayerControl control) => Controls.ContainsKey(control) && !Guessed.Contains(KeyOf(control));

    public bool Has(string key) => Entries().Any(entry => entry.Key == key);

    /// <summary>Every key that holds selectors, in the order of the manual.</summary>
    public IEnumerable<(string Key, IReadOnlyList<string> Path)> Entries() =>
        [
            .. ClickFirst.Select(selector => ("clickFirst", new[] { selector })),
            .. Controls.OrderBy(control => control.Key).Select(control => (KeyOf(control.Key), control.Value)),
            .. Shows
                .OrderBy(indicator => indicator.Key)
                .Select(indicator => (KeyOf(indicator.Key), new[] { indicator.Value })),
        ];

    /// <summary>Adds a guess, unless there is a selector already.</summary>
    public PlayerProfile Guess(PlayerControl control, IReadOnlyList<string> path) =>
        Controls.ContainsKey(control) ? this : Guessing(KeyOf(control)) with { Controls = Controls.Add(control, path) };

    public PlayerProfile Guess(PageIndicator shown, string selector) =>
        Shows.ContainsKey(shown) ? this : Guessing(KeyOf(shown)) with { Shows = Shows.Add(shown, selector) };

    /// <summary>Fills the gaps from a preset.</summary>
    public PlayerProfile GuessFrom(PlayerProfile preset)
    {
        var filled = preset.Controls.Aggregate(this, (profile, control) => profile.Guess(control.Key, control.Value));
        filled = preset.Shows.Aggregate(filled, (profile, shown) => profile.Guess(shown.Key, shown.Value));
        return filled with
        {
            AnotherScript = AnotherScript ?? preset.AnotherScript,
            OwnProtocol = OwnProtocol ?? preset.OwnProtocol,
        };
    }

    private PlayerProfile Guessing(string key) => this with { Guessed = Guessed.Add(key) };
}
