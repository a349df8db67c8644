namespace CastAcceptance.FakeCast;

/// <summary>A browser's side of casting, whether our stand-in does it or the browser itself.</summary>
internal interface IMediaRouter : IDisposable
{
    /// <inheritdoc cref="MediaRouter.Dialog"/>
    ICastDialog? Dialog { get; }

    void CastFromMenu(string tabId, string deviceName);

    void StopFromMenu(string deviceName);

    /// <summary>Connects one document. <paramref name="sendToPage"/> is called in order, and must not block.</summary>
    IPageLine OpenPage(PageIdentity identity, Action<string> sendToPage);
}

/// <inheritdoc cref="CastDialog"/>
internal interface ICastDialog
{
    IReadOnlyList<string> Devices { get; }

    string? CastingTo { get; }

    void Pick(string deviceName);

    void Dismiss();

    void StopCasting();
}

/// <summary>Takes one document's messages until it has gone.</summary>
internal interface IPageLine : IDisposable
{
    void Receive(string json);
}
