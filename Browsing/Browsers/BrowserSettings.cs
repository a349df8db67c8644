namespace CastAcceptance.Browsing.Browsers;

internal enum BrowserName
{
    Chromium,
    Chrome,
    Edge,
    Firefox,
}

internal sealed record BrowserSettings
{
    public BrowserName? Name { get; init; }

    public string? Path { get; init; }

    public string? Driver { get; init; }

    public bool Headless { get; init; } = true;

    public bool? Sandbox { get; init; }

    public string? Grid { get; init; }

    public string? CaFile { get; init; }

    public string? UserAgent { get; init; }

    public List<string> Arguments { get; } = [];

    /// <summary>What <see cref="CaFile"/> holds, once the run has read it.</summary>
    internal Authorities Authorities { get; init; } = Authorities.None;

    /// <summary>Null unless the browser is to run its own media router, with these switches.</summary>
    internal IReadOnlyList<string>? RouterSwitches { get; init; }

    /// <summary>The arguments one by one, although one piece of text may have given several.</summary>
    internal IEnumerable<string> EachArgument =>
        Arguments.SelectMany(text => Regex.Split(text, @"[\s,;]+(?=--\w)")).Where(each => each.Length > 0);
}
