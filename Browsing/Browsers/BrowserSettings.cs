namespace CastAcceptance.Browsing.Browsers;

internal enum BrowserName
{
    Chromium,
    Chrome,
    Edge,
    Firefox,
}

internal sealed class BrowserSettings
{
    public BrowserName? Name { get; set; }

    public string? Path { get; set; }

    public string? Driver { get; set; }

    public bool Headless { get; set; } = true;

    public bool? Sandbox { get; set; }

    public string? Grid { get; set; }

    public string? CaFile { get; set; }

    public string? UserAgent { get; set; }

    public List<string> Arguments { get; } = [];

    /// <summary>What <see cref="CaFile"/> holds, once the run has read it.</summary>
    internal Authorities Authorities { get; set; } = Authorities.None;

    /// <summary>Null unless the browser is to run its own media router, with these switches.</summary>
    internal IReadOnlyList<string>? RouterSwitches { get; private set; }

    /// <summary>The arguments one by one, although one piece of text may have given several.</summary>
    internal IEnumerable<string> EachArgument =>
        Arguments.SelectMany(text => Regex.Split(text, @"[\s,;]+(?=--\w)")).Where(each => each.Length > 0);

    internal BrowserSettings WithOwnRouter(IReadOnlyList<string> switches)
    {
        var copy = (BrowserSettings)MemberwiseClone();
        copy.RouterSwitches = switches;
        return copy;
    }
}
