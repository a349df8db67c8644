namespace CastAcceptance.FakeCast;

/// <summary>Reads the headers of a plain media file.</summary>
internal static class FileProbe
{
    /// <param name="url">As it was sent, before any redirect.</param>
    public static async Task ReadAsync(Probe probe, Uri url, RemoteFile file, StreamFormat format)
    {
        var (found, facts) = (probe.Found, new FileFacts(format));
        try
        {
            facts = await FileFacts.ReadAsync(format, file.ReadAsync, file.Length);
        }
        catch (UnplayableException trouble) when (trouble.Status is null)
        {
            // It began as media, and a TV is more patient than a probe.
            found.Warn(
                MediaRisk.NotChecked,
                trouble.Url,
                $"{trouble.Complaint} Its length and codecs were not checked."
            );
        }

        if (facts.Damage is { } damage)
            throw new UnplayableException(file.Url, damage);
        var category =
            format == StreamFormat.Image ? "IMAGE"
            : facts.Codecs.Any(codec => codec.IsPicture) ? "VIDEO"
            : facts.Codecs.Count > 0 || file.IsRadio ? "AUDIO"
            : null;
        found.Facts = new(file.IsRadio ? null : facts.Duration, category) { IsLive = file.IsRadio };
        found.Mixes = [.. Mix.Of(facts.Codecs).Distinct()];
        found.Lasting.Enqueue(file.Url);
        found.Lasting.Enqueue(url);
        found.AddDrm(facts.Drm);
        if (facts.Format == StreamFormat.Matroska)
        {
            found.Warn(
                MediaRisk.Matroska,
                url,
                "is Matroska, which Google does not list, though many devices play it. Send MP4 or WebM."
            );
        }

        if (!file.HasRanges && format != StreamFormat.Image)
        {
            found.Warn(
                MediaRisk.NoRanges,
                file.Url,
                "is on a server that ignores Range, so a TV cannot seek in it or start part of the way through. Have the server answer 206, or send HLS or DASH."
            );
        }
    }
}
