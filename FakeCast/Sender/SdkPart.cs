namespace CastAcceptance.FakeCast;

/// <summary>One of the three scripts of the Cast Web Sender SDK.</summary>
internal enum SdkPart
{
    /// <summary>The script that a page names, which fetches the other two.</summary>
    Loader,

    /// <summary>The base API, <c>chrome.cast</c>.</summary>
    Base,

    /// <summary>The framework, <c>cast.framework</c>, with the launcher elements.</summary>
    Framework,
}
