namespace CastAcceptance.FakeCast;

/// <summary>What a receiver's detailed error codes mean. See https://developers.google.com/cast/docs/web_receiver/error_codes.</summary>
internal static class ErrorCodes
{
    /// <summary>An error message of a receiver, with its code in words.</summary>
    public static string Describe(JsonObject error) =>
        error.Pick("type", "reason", "detailedErrorCode", "customData").ToWire()
        + Gloss(error.Integer("detailedErrorCode") ?? 0);

    /// <summary>Words to put after a message that has this code. There are none for one that we do not know.</summary>
    public static string Gloss(int code) => MeaningOf(code) is { } meaning ? $" ({code} means that {meaning})" : "";

    private static string? MeaningOf(int code) =>
        code switch
        {
            102 => "the media could not be decoded",
            103 => "the network failed while the media was fetched",
            104 => "the media could not be fetched, or is in a format that the device cannot play",
            >= 100 and < 200 => "the media element failed",
            >= 200 and < 300 => "DRM failed: a licence could not be had or used",
            301 => "a segment could not be fetched",
            311 or 312 => "an HLS playlist could not be fetched: check its URL and its CORS header",
            313 or 314 => "an HLS key could not be fetched",
            315 or 316 => "an HLS segment could not be read: check hlsSegmentFormat",
            321 => "a DASH manifest could not be fetched: check its URL and its CORS header",
            >= 300 and < 400 => "a part of the stream could not be fetched",
            411 or 412 => "an HLS playlist could not be read",
            >= 420 and < 430 => "a DASH manifest could not be read, or lists nothing that can be played",
            >= 400 and < 500 => "a manifest could not be read",
            500 => "a segment was broken",
            600 => "subtitles could not be fetched or read",
            900 or 906 => "the receiver's own code raised an error",
            901 or 902 => "an ad could not be loaded",
            903 => "a picture could not be shown",
            904 => "another load or a stop interrupted this one",
            905 => "the load failed, most often because its request lacks something",
            _ => null,
        };
}
