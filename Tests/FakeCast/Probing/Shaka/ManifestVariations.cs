using System.Security.Cryptography;
using static CastAcceptance.Tests.Exchange;

namespace CastAcceptance.Tests;

/// <summary>What real packagers do: manifests that bend the rules, backup servers, odd segments and wrong clocks.</summary>
internal static class ManifestVariations
{
    private const string HlsVod = "hls-(?!live)";
    private const string DashVod = "dash-(?!live)";
    private const string Variant = "^#EXT-X-STREAM-INF.*\n";
    private const string Doubled = "$1https://dead.test/$2\n$1https://good.test/$2";

    public static IEnumerable<Variation> All => [.. Text, .. Hls, .. Dash, .. Backups, .. Segments, .. Clocks];

    private static IEnumerable<Variation> Text =>
        [
            .. from kind in (string[])["file", "hls", "dash"] select new Variation("as it is", kind, _ => { }),
            Edit("a byte-order mark", "hls|dash", @"\A", "\uFEFF"),
            Edit("indented lines", "hls", "\n(?=.)", "\n  "),
            Edit("blank lines first", "dash", @"\A", "\n \n"),
            Edit("blank lines first", "hls", @"\A", "\n \n"),
            Edit("a warning of PHP's first", "hls|dash", @"\A", "Notice: undefined index\n"),
            Edit("CRLF", "hls|dash", "\n", "\r\n"),
            Edit("empty lines", "hls|dash", "\n", "\n\n"),
            Edit("spaces at the ends of lines", "hls|dash", "\n", " \n"),
            Edit("indented lines", "dash", "\n(?=.)", "\n  "),
            new("UTF-16", "hls|dash", stream =>
                stream.EditBytes(
                    (file, bytes) =>
                        file == stream.Top
                            ? [0xFF, 0xFE, .. Encoding.Convert(Encoding.UTF8, Encoding.Unicode, bytes)]
                            : bytes
                )
            ),
        ];

    private static IEnumerable<Variation> Hls =>
        [
            Edit("no target duration", "hls", "^#EXT-X-TARGETDURATION.*\n", ""),
            Edit("no target duration", "hls-live", "^#EXT-X-TARGETDURATION.*\n", ""),
            Edit(
                "no tags before the segments",
                HlsVod,
                "^#EXT-X-(TARGETDURATION|MEDIA-SEQUENCE|PLAYLIST-TYPE).*\n",
                ""
            ),
            Edit("a target duration with a fraction", "hls", "(?<=TARGETDURATION:).*", "2.5"),
            Edit("no EXTINF", "hls", "^#EXTINF.*\n", ""),
            Edit("no comma after a length", "hls", "(?<=^#EXTINF.*),", ""),
            Edit("titles", "hls", "^#EXTINF.*", "$0A title, with = and \"quotes\""),
            Edit("comments and unknown tags", "hls", "^#EXTINF", "# made by hand\n#EXT-X-CUE-OUT:30\n$0"),
            Edit("a comment before a variant's address", "hls-master", Variant, "$0# main\n"),
            Edit("no bandwidth", "hls-master", @"BANDWIDTH=\d+,", ""),
            Edit("no codecs", "hls-master", ",CODECS=\"[^\"]*\"", ""),
            Edit("no codec for the sound", "hls-master", ",mp4a.40.2", ""),
            .. from kind in (string[])["an", "vn", "fmp4"]
            from codecs in (string[])["", "avc1.42c00a,mp4a.40.2", "avc1.42c00a", "mp4a.40.2"]
            select Edit(
                $"one track, declared as \"{codecs}\"",
                $"tracks-{kind}",
                Variant,
                $"#EXT-X-STREAM-INF:BANDWIDTH=9{(codecs == "" ? "" : $",CODECS=\"{codecs}\"")}\n"
            ),
            .. from kind in (string[])["tracks-aes$", "tracks-aes-radio"]
            select new Variation("one track", kind, _ => { }),
            Edit("a short IV", "hls-aes", "IV=0x0+", "IV=0x00"),
            Edit("codecs in Apple's old form", "hls-master", "avc1.42c00a,", "avc1.66.30, "),
            Edit("spaces between attributes", "hls-master", ",(?=[A-Z-]+=)", ", "),
            Edit("a group of sound that is not there", "hls-master-ts", "CODECS=", "AUDIO=\"gone\",CODECS="),
            Edit(
                "subtitles that are not there",
                "hls-master",
                "^(#EXT-X-STREAM-INF.*)",
                "#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID=\"s\",NAME=\"French\",URI=\"gone.m3u8\"\n$1,SUBTITLES=\"s\""
            ),
            Edit(
                "frames for fast-forwarding that are not there",
                "hls-master",
                "^(high|an).m3u8\n",
                "$0#EXT-X-I-FRAME-STREAM-INF:BANDWIDTH=9,CODECS=\"avc1.42c00a\",URI=\"gone.m3u8\"\n"
            ),
            Edit("no end", HlsVod, "^#EXT-X-ENDLIST.*", ""),
            Edit("no initialisation segment", "hls-master-fmp4", "^#EXT-X-MAP.*\n", ""),
            Edit("a key that is not named", "hls-aes", "^#EXT-X-KEY.*\n", ""),
            .. from kinds in (string[])["hls-master-fmp4", "hls-media"]
            select new Variation("SAMPLE-AES with a plain key", kinds, stream =>
                stream.Edit(
                    "^#EXT-X-PLAYLIST-TYPE.*",
                    "$0\n#EXT-X-KEY:METHOD=SAMPLE-AES,KEYFORMAT=\"identity\",URI=\"data:text/plain;base64,MDEyMzQ1Njc4OWFiY2RlZg==\""
                )
            ),
            new("a variable", "hls-media", stream =>
            {
                stream.Edit(
                    "^#EXT-X-VERSION.*",
                    "#EXT-X-VERSION:8\n#EXT-X-DEFINE:NAME=\"cdn\",VALUE=\"https://cdn.test\""
                );
                stream.Relink(address => $"{{$cdn}}/{address}");
            }),
            .. from kinds in (string[])["hls-media", "hls-fmp4", "hls-master-ts", "hls-master-fmp4"]
            from ending in (string[])[".m2t", ".ts", ".mp4", ""]
            from type in (string?[])[null, "application/octet-stream"]
            select new Variation(
                $"segments that end in \"{ending}\"{(type is null ? "" : $", served as {type}")}",
                kinds,
                stream =>
                {
                    stream.Edit(@"\.(ts|m4s)$", $"_$1{ending}");
                    stream.Rename = name => Regex.Replace(name, "_(ts|m4s).*", ".$1");
                    stream.Answer(Role.Segment, asked => type is null ? null : asked.With("Content-Type", type));
                }
            ),
        ];

    private static IEnumerable<Variation> Dash =>
        [
            Edit("a bare ampersand", "dash-(numbers|timeline|live)", "(?<=media=\"[^\"]*)\"", "?a=1&b=2\""),
            Edit("an attribute twice", "dash", "<Period ", "<Period x=\"1\" x=\"2\" "),
            Edit("an unknown entity", "dash", "<Period ", "<Title>&nbsp;&copy;\u0001</Title><Period "),
            Edit("dashes in a comment", "dash", "<Period ", "<!-- a -- <b> --><Period "),
            Edit("a prefix that is not declared", "dash", "<Period ", "<scte:Signal scte:id=\"1\"/><Period "),
            Edit("a DOCTYPE", "dash", "<MPD", "<!DOCTYPE MPD><MPD"),
            Edit("text after the end", "dash", @"\z", "\ncached in 0.2 s"),
            Edit("no last end tag", "dash", "</MPD>", ""),
            Edit("an end tag that is missing", "dash", "</AdaptationSet>", ""),
            Edit("no namespace", "dash", "xmlns=\"[^\"]*\"", ""),
            Edit("a prefix on the root", "dash", "(?<=</?)MPD", "mpd:MPD"),
            Edit("a prefix on the period", "dash", "(?<=</?)Period", "mpd:Period"),
            Edit("single quotes", "dash", "\"", "'"),
            Edit("no codecs", "dash", " codecs=\"[^\"]*\"", ""),
            Edit("no MIME types", "dash", " mimeType=\"[^\"]*\"", ""),
            Edit("no content types", "dash", " contentType=\"[^\"]*\"", ""),
            Edit("no bandwidths", "dash", " bandwidth=\"[^\"]*\"", ""),
            .. from kind in (string[])["numbers", "timeline", "list", "ranges"]
            select Edit("no length", $"dash-{kind}", "mediaPresentationDuration=\"[^\"]*\"", ""),
            Edit(
                "a length in years and months",
                DashVod,
                "(?<=mediaPresentationDuration=\")[^\"]*",
                "P0Y0M0DT0H0M12.000S"
            ),
            Edit("no adaptation sets", "dash", "(?s)<AdaptationSet.*</AdaptationSet>", ""),
            Edit(
                "an empty adaptation set",
                "dash",
                "</Period>",
                "<AdaptationSet id=\"9\" contentType=\"text\"/></Period>"
            ),
            Edit(
                "subtitles that are not there",
                DashVod,
                "</Period>",
                "<AdaptationSet id=\"9\" mimeType=\"text/vtt\"><Representation id=\"t\" bandwidth=\"1\"><BaseURL>gone.vtt</BaseURL></Representation></AdaptationSet></Period>"
            ),
            Edit(
                "an unknown essential property",
                "dash",
                "<AdaptationSet[^>]*>",
                "$0<EssentialProperty schemeIdUri=\"urn:test\"/>"
            ),
            Edit(
                "DRM with no licence server",
                "dash",
                "<AdaptationSet[^>]*>",
                "$0<ContentProtection schemeIdUri=\"urn:uuid:e2719d58-a985-b3c9-781a-b030af78d30e\"/>"
            ),
            new("AES-128", "dash-(numbers|timeline)", EncryptDash),
        ];

    private static IEnumerable<Variation> Backups =>
        [
            .. from death in Deaths
            from variation in (Variation[])
                [
                    Dying(
                        $"a first CDN that {death.How}",
                        "dash",
                        death.Answer,
                        "<Period ",
                        $"{Bases("dead", "cdn")}<Period "
                    ),
                    Dying($"a first CDN that {death.How}", "hls-master-ts", death.Answer, $"({Variant})(.*)", Doubled),
                    Dying(
                        $"a first CDN whose segments each {death.How}",
                        "hls-master-ts",
                        asked => SampleStream.RoleOf(asked.File) == Role.Segment ? death.Answer(asked) : null,
                        $"({Variant})(.*)",
                        Doubled
                    ),
                ]
            select variation,
            Dying(
                "three dead CDNs",
                "dash",
                _ => Status(503),
                "<Period ",
                $"{Bases("dead", "dead.1", "dead.2", "cdn")}<Period "
            ),
            Dying(
                "four dead CDNs",
                "dash",
                _ => Status(503),
                "<Period ",
                $"{Bases("dead", "dead.1", "dead.2", "dead.3", "cdn")}<Period "
            ),
            Dying("a dead second CDN", "dash", _ => Status(503), "<Period ", $"{Bases("cdn", "dead")}<Period "),
            .. from name in (string[])["low", "high"]
            from role in (Role[])[Role.Playlist, Role.Segment]
            select new Variation($"the {name} rendition has no {role}", "hls-master-ts", stream =>
                stream.Answer(role, asked => asked.File.StartsWith(name, StringComparison.Ordinal) ? Status(404) : null)
            ),
            Edit(
                "a rendition too large for the line is not there",
                "hls-master-ts",
                "^high.m3u8\n",
                "$0#EXT-X-STREAM-INF:BANDWIDTH=90000000,RESOLUTION=160x90,CODECS=\"avc1.42c00a,mp4a.40.2\"\ngone.m3u8\n"
            ),
            Edit(
                "the best rendition is not there",
                "dash-(numbers|timeline)",
                "(?s)<Representation id=\"0\"(.*?) bandwidth=\"\\d+\"(.*?</Representation>)",
                "$0<Representation id=\"7\"$1 bandwidth=\"150000\"$2"
            ),
        ];

    private static (string How, Func<Exchange, HttpResponseMessage?> Answer)[] Deaths =>
        [("answers 404", _ => Status(404)), ("answers 403", _ => Status(403)), ("drops", _ => throw new IOException())];

    private static IEnumerable<Variation> Segments =>
        [
            Bytes("segments of noise", "(hls|dash)-(?!ranges)", bytes =>
                [.. bytes.Select(each => (byte)((each * 7) + 0x83))]
            ),
            Bytes("a picture before each segment", "hls-(media|master-ts)", bytes =>
                [.. MediaServer.Clip("picture.png"), .. bytes]
            ),
            Bytes("tables after the first frames", "hls-(media|master-ts)", bytes =>
                [.. bytes[564..1880], .. bytes[..564], .. bytes[1880..]]
            ),
            new("a later segment is missing", "hls-media|dash-numbers", stream =>
                stream.Answer(Role.Segment, asked => asked.File is "s4.ts" or "s0-5.m4s" ? Status(404) : null)
            ),
            new("the second segment is missing", "hls-media|dash-numbers", stream =>
                stream.Answer(Role.Segment, asked => asked.File is "s1.ts" or "s0-2.m4s" ? Status(404) : null)
            ),
            Bytes("offsets from the start of a file", "dash-numbers|hls-master-fmp4", bytes =>
                [.. bytes.Select((each, at) => at == bytes.AsSpan().IndexOf("tfhd"u8) + 7 ? (byte)(each | 1) : each)]
            ),
            new("the wrong key", "hls-aes", stream =>
                stream.EditBytes((file, bytes) => file == "key" ? new byte[16] : bytes)
            ),
            new("a key with a line break", "hls-aes", stream =>
                stream.EditBytes((file, bytes) => file == "key" ? [.. bytes, 10] : bytes)
            ),
            new("a file that is cut off before its index", "file-moov-last", stream =>
                stream.EditBytes((_, bytes) => bytes[..(bytes.Length / 2)])
            ),
        ];

    private static IEnumerable<Variation> Clocks => [new("a manifest from a cache", "live", stream =>
            {
                stream.Staleness = 4;
                stream.Answer(Role.Top, asked => asked.With("Age", "30"));
            }), new("a wrong Date", "live", stream => stream.Answer(Role.All, asked => asked.With("Date", $"{stream.ServerTime.AddMinutes(10):R}"))), .. from seconds in (int[])[3, 45] select new Variation($"segments {seconds} s late", "live", stream => stream.Lateness = seconds), new("late segments, and a delay that allows for it", "dash-live-numbers", stream =>
            {
                stream.Lateness = 12;
                stream.Edit("PT8S", "PT24S");
            }), Edit("no suggested delay", "dash-live", "suggestedPresentationDelay=\"PT8S\"", ""), Edit("a delay longer than the window", "dash-live", "PT8S", "PT300S"), .. from skew in (int[])[-600, 600] from kinds in (string[])["dash-live-numbers", "dash-live-timeline"] from clock in (string?[])[null, "direct", "http-iso", "http-head"] select new Variation($"a clock {skew} s ahead, with {clock ?? "no"} timing", kinds, stream => Skew(stream, skew, clock))];

    private static Variation Edit(string name, string kinds, string pattern, string replacement) =>
        new(name, kinds, stream => stream.Edit(pattern, replacement));

    private static Variation Bytes(string name, string kinds, Func<byte[], byte[]> change) =>
        new(name, kinds, stream =>
            stream.EditBytes((file, bytes) => SampleStream.RoleOf(file) == Role.Segment ? change(bytes) : bytes)
        );

    private static string Bases(params string[] hosts) =>
        string.Concat(hosts.Select(host => $"<BaseURL>https://{host}.test/</BaseURL>"));

    private static Variation Dying(
        string name,
        string kinds,
        Func<Exchange, HttpResponseMessage?> answer,
        string pattern,
        string replacement
    ) => new(name, kinds, stream =>
        {
            stream.Edit(pattern, replacement);
            stream.Answer(Role.All, asked =>
                asked.Host.StartsWith("dead", StringComparison.Ordinal) ? answer(asked) : null
            );
        });

    private static void Skew(SampleStream stream, int seconds, string? clock)
    {
        stream.Skew = seconds;
        stream.Edit("</MPD>", end =>
            clock is null
                ? end.Value
                : $"<UTCTiming schemeIdUri=\"urn:mpeg:dash:utc:{clock}:2014\" value=\"{(clock == "direct" ? $"{stream.ServerTime:O}" : "https://time.test/")}\"/>{end}"
        );
        stream.Answer(Role.All, asked =>
        {
            if (asked.Host != "time.test")
                return null;
            var time = MediaServer.Answer(null, Encoding.UTF8.GetBytes($"{stream.ServerTime:O}"), "*");
            time.Headers.Date = stream.ServerTime;
            return (asked with { Good = time }).With("Access-Control-Expose-Headers", "Date");
        });
    }

    private static void EncryptDash(SampleStream stream)
    {
        stream.Edit(
            "<AdaptationSet[^>]*>",
            """
            $0<ContentProtection schemeIdUri="urn:mpeg:dash:sea:2012" xmlns:sea="urn:mpeg:dash:schema:sea:2012">
            <sea:SegmentEncryption schemeIdUri="urn:mpeg:dash:sea:aes128-cbc:2013"/><sea:KeySystem keySystemUri="urn:mpeg:dash:sea:keysys:http:2013"/>
            <sea:CryptoPeriod keyUriTemplate="https://media.test/key" IV="0x00000000000000000000000000000000"/></ContentProtection>
            """
        );
        stream.Answer(Role.Key, _ => MediaServer.Answer(null, new byte[16], "*"));
        stream.EditBytes(
            (file, bytes) =>
            {
                using var aes = Aes.Create();
                aes.Key = new byte[16];
                return file == stream.Top ? bytes : aes.EncryptCbc(bytes, new byte[16]);
            }
        );
    }
}
