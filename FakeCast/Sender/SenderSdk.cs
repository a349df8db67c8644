namespace CastAcceptance.FakeCast;

/// <summary>The sender SDK that a page gets when it asks for Google's.</summary>
public sealed class SenderSdk
{
    /// <summary>The host that pages load the SDK from.</summary>
    internal const string Host = "www.gstatic.com";

    private readonly string _name;
    private readonly Dictionary<SdkPart, string>? _scripts;

    private SenderSdk(string name, Func<string, string>? read)
    {
        _name = name;
        _scripts = read is null
            ? null
            : Enum.GetValues<SdkPart>().ToDictionary(part => part, part => read(FileNameOf(part)));
    }

    /// <summary>Our own implementation, which needs no network.</summary>
    public static SenderSdk StandIn { get; } = new("stand-in", name => Embedded.Text(typeof(SenderSdk), name));

    /// <summary>Google's current SDK: the page's requests go through to Google.</summary>
    public static SenderSdk Google { get; } = new("google", read: null);

    /// <summary>A copy of an SDK, kept as <c>loader.js</c>, <c>base.js</c> and <c>framework.js</c>.</summary>
    /// <exception cref="DirectoryNotFoundException">There is no such folder.</exception>
    /// <exception cref="FileNotFoundException">The folder lacks one of the three files.</exception>
    public static SenderSdk FromFolder(string path)
    {
        const string Expected = "It must hold loader.js, base.js and framework.js.";
        var folder = Path.GetFullPath(path);
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"The sender SDK folder \"{folder}\" does not exist. {Expected}");

        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        string Find(string name) =>
            Directory.EnumerateFiles(folder, name, anyCase).FirstOrDefault()
            ?? throw new FileNotFoundException($"The sender SDK folder \"{folder}\" has no {name}. {Expected}", name);
        return new SenderSdk(folder, name => File.ReadAllText(Find(name)));
    }

    /// <summary>Which part of the SDK a request asks for, or null if it is for something else.</summary>
    internal static SdkPart? PartFor(Uri url)
    {
        if (!url.IsAbsoluteUri || url.Host != Host)
            return null;
        return url.Segments[^1] switch
        {
            "cast_sender.js" when url.AbsolutePath.StartsWith("/cv/js/sender/", StringComparison.Ordinal) =>
                SdkPart.Loader,
            "cast_sender.js" => SdkPart.Base,
            "cast_framework.js" => SdkPart.Framework,
            _ => null,
        };
    }

    /// <summary>The script to answer with, or null if the request should go through to Google.</summary>
    internal string? ScriptFor(SdkPart part) => _scripts?[part];

    /// <summary><c>stand-in</c>, <c>google</c>, or the folder's full path.</summary>
    public override string ToString() => _name;

    internal static string FileNameOf(SdkPart part) => $"{part.ToString().ToLowerInvariant()}.js";
}
