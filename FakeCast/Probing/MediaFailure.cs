namespace CastAcceptance.FakeCast;

/// <summary>Why something cannot be played: in words for the journal, and as the device reports it.</summary>
internal sealed record MediaFailure(string Why, int Code = MediaFailure.SourceNotSupported, string? Reason = null)
{
    // https://developers.google.com/cast/docs/web_receiver/error_codes
    public const int SourceNotSupported = 104;
    public const int MediaKeys = 200;
    public const int SegmentNetwork = 301;
    public const int HlsMasterPlaylistNetwork = 311;
    public const int HlsPlaylistNetwork = 312;
    public const int HlsKeyLoad = 314;
    public const int HlsInvalidSegment = 315;
    public const int DashNetwork = 321;
    public const int HlsManifest = 412;
    public const int DashManifest = 420;
    public const int DashNoPeriods = 421;
    public const int Text = 600;
    public const int LoadFailed = 905;

    public JsonObject ToError(string type, JsonNode? requestId, int itemId) =>
        Refusal.Error(type, requestId, Reason).With("detailedErrorCode", Code).With("itemId", itemId);
}
