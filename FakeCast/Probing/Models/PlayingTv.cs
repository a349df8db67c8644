namespace CastAcceptance.FakeCast;

/// <summary>All about a device and its app that decides what it can play. With no model, it may be any.</summary>
internal sealed record PlayingTv(string AppId, DeviceModel? Model, HlsPlayer HlsPlayer)
{
    /// <summary>Whether the app is one that we only stand in for.</summary>
    public bool IsStandIn { get; init; }

    public bool IsDefaultReceiver => AppId == FakeChromecast.DefaultMediaReceiverAppId;

    /// <summary>With no model, whether any could.</summary>
    public bool CanPlay(Mix mix) =>
        (Model is null ? DeviceModel.All : [Model]).Any(model => model.LimitOn(mix) is null);
}
