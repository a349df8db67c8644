namespace CastAcceptance.FakeCast;

/// <summary>The codecs that we can tell apart, and what manifests, MP4 and Matroska call each.</summary>
internal static class CodecName
{
    public const string H264 = "H.264";
    public const string Hevc = "HEVC";
    public const string Vp9 = "VP9";
    public const string Av1 = "AV1";
    public const string Mpeg2 = "MPEG-2";
    public const string Mpeg4 = "MPEG-4 Part 2";
    public const string Vc1 = "VC-1";
    public const string Theora = "Theora";
    public const string Aac = "AAC";
    public const string Mp3 = "MP3";
    public const string Mp2 = "MP2";
    public const string Opus = "Opus";
    public const string Vorbis = "Vorbis";
    public const string Flac = "FLAC";
    public const string Pcm = "PCM";
    public const string Ac3 = "AC-3";
    public const string Eac3 = "E-AC-3";
    public const string Dts = "DTS";

    private static readonly Dictionary<string, string> Pictures = new()
    {
        [H264] = "avc1 avc3 dvav dva1 V_MPEG4/ISO/AVC",
        [Hevc] = "hvc1 hev1 dvh1 dvhe V_MPEGH/ISO/HEVC",
        ["VP8"] = "vp8 vp08 V_VP8",
        [Vp9] = "vp9 vp09 V_VP9",
        [Av1] = "av01 dav1 V_AV1",
        ["VVC"] = "vvc1 vvi1",
        [Mpeg2] = "mp4v.60 mp4v.61 mp4v.62 mp4v.63 mp4v.64 mp4v.65 mp4v.6a m2v1 V_MPEG1 V_MPEG2",
        [Mpeg4] = "mp4v.20 V_MPEG4/ISO/ASP V_MPEG4/ISO/SP",
        [Vc1] = "vc-1",
        [Theora] = "theora V_THEORA",
        ["H.263"] = "s263 h263",
        ["ProRes"] = "apcn apch apcs apco ap4h ap4x V_PRORES",
    };

    private static readonly Dictionary<string, string> Sounds = new()
    {
        [Aac] = "mp4a mp4a.40 mp4a.66 mp4a.67 mp4a.68 A_AAC",
        [Mp3] = "mp3 .mp3 mp4a.69 mp4a.6b mp4a.40.34 A_MPEG/L3",
        [Mp2] = "A_MPEG/L2",
        [Opus] = "opus mp4a.ad A_OPUS",
        [Vorbis] = "vorbis mp4a.dd A_VORBIS",
        [Flac] = "flac A_FLAC",
        [Pcm] = "lpcm ipcm fpcm sowt twos in24 A_PCM",
        [Ac3] = "ac-3 mp4a.a5 A_AC3",
        [Eac3] = "ec-3 mp4a.a6 A_EAC3",
        ["MPEG-H"] = "mha1 mhm1",
        [Dts] = "dtsc dtsh dtsl dtse dtsx mp4a.a9 A_DTS",
        ["TrueHD"] = "mlpa A_TRUEHD",
        ["ALAC"] = "alac A_ALAC",
        ["AMR"] = "samr sawb",
    };

    private static readonly Dictionary<string, string> ByTag = Pictures
        .Concat(Sounds)
        .SelectMany(codec => codec.Value.Split(' '), (codec, tag) => (tag, codec.Key))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static string? OfTag(string tag) => ByTag.GetValueOrDefault(tag);

    public static bool IsKnown(string name) => Pictures.ContainsKey(name) || Sounds.ContainsKey(name);

    public static bool IsPicture(string name) => Pictures.ContainsKey(name);

    /// <summary>A stranger's tag, made fit to show.</summary>
    public static string Unread(string tag) =>
        $"\"{string.Concat(tag.Take(24).Select(letter => letter is > ' ' and <= '~' ? letter : '?'))}\"";
}
