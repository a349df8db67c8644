using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

/// <summary>Makes a file with ffmpeg, and holds our reading of it to ffprobe's.</summary>
[Long]
[Parallelizable(ParallelScope.All)]
public sealed class FfprobeAgreementTests
{
    private const string X264 = "-c:v libx264 -preset veryfast";
    private const string X265 = "-c:v libx265 -preset ultrafast -x265-params log-level=none";
    private const string Vp9 = "-c:v libvpx-vp9 -deadline realtime -cpu-used 8";
    private const string Av1 = "-c:v libaom-av1 -usage realtime -cpu-used 8";

    private static readonly Dictionary<string, string> Names = new()
    {
        ["Constrained Baseline"] = "Baseline",
        ["High 4:4:4 Predictive"] = "High 4:4:4",
        ["mpeg2video"] = "MPEG-2",
        ["mpeg4"] = "MPEG-4 Part 2",
        ["h264"] = "H.264",
        ["ac3"] = "AC-3",
        ["eac3"] = "E-AC-3",
        ["pcm_s16le"] = "PCM",
    };

    [TestCase("mp4", "1920x1080", "30000/1001", X264)]
    [TestCase("mp4", "1280x720", "60", $"{X264} -profile:v baseline -movflags faststart -c:a libmp3lame")]
    [TestCase("mp4", "720x1280", "25", $"{X264} -profile:v main -level 4.2 -c:a ac3")]
    [TestCase("mp4", "320x180", "24", $"{X264} -pix_fmt yuv420p10le -c:a eac3")]
    [TestCase("mp4", "320x180", "50", $"{X264} -pix_fmt yuv444p -c:a libopus")]
    [TestCase("mp4", "640x360", "30", $"{X264} -movflags frag_keyframe+empty_moov -c:a flac -strict -2")]
    [TestCase("mp4", "640x360", "25", $"{X264} -movflags dash -c:a alac")]
    [TestCase("mp4", "3840x2160", "30", $"{X265} -tag:v hvc1")]
    [TestCase("mp4", "640x360", "60", $"{X265} -pix_fmt yuv420p10le -c:a dca -strict -2")]
    [TestCase("mp4", "640x360", "30", Vp9)]
    [TestCase("mp4", "320x180", "30", Av1)]
    [TestCase("mp4", "320x180", "30", $"{Av1} -pix_fmt yuv444p")]
    [TestCase("mp4", "320x180", "25", "-c:v mpeg4")]
    [TestCase("mov", "640x360", "24000/1001", $"{X264} -c:a pcm_s16le")]
    [TestCase("webm", "640x360", "30", "-c:v libvpx -deadline realtime -c:a libvorbis")]
    [TestCase("webm", "1280x720", "60", Vp9)]
    [TestCase("webm", "320x180", "25", $"{Vp9} -pix_fmt yuv420p10le")]
    [TestCase("webm", "320x180", "25", $"{Vp9} -pix_fmt yuv444p -live 1")]
    [TestCase("webm", "320x180", "30", Av1)]
    [TestCase("mkv", "1920x800", "24000/1001", $"{X264} -c:a ac3")]
    [TestCase("mkv", "640x360", "50", $"{X265} -pix_fmt yuv420p10le -c:a eac3")]
    [TestCase("mkv", "640x360", "25", $"{X264} -c:a dca -strict -2")]
    [TestCase("mkv", "720x576", "25", "-c:v mpeg2video -c:a mp2")]
    [TestCase("mkv", "320x180", "30", $"{X264} -c:a aac")]
    [TestCase("ts", "1920x1080", "60000/1001", $"{X264} -c:a aac")]
    [TestCase("ts", "1920x1080", "25", $"{X264} -flags +ildct -c:a mp2")]
    [TestCase("ts", "854x480", "30", $"{X264} -profile:v baseline -c:a libmp3lame")]
    [TestCase("ts", "322x182", "24", $"{X264} -pix_fmt yuv422p10le -c:a ac3")]
    [TestCase("ts", "640x360", "25", $"{X264} -x264-params cqm=jvt -c:a ac3 -mpegts_flags system_b")]
    [TestCase("ts", "1920x1080", "50", $"{X265} -c:a eac3")]
    [TestCase("ts", "642x362", "30", $"{X265}:temporal-layers=1 -pix_fmt yuv420p10le -c:a libopus")]
    [TestCase("ts", "720x576", "25", "-c:v mpeg2video -c:a mp2")]
    [TestCase("ogv", "320x180", "25", "-c:v libtheora -c:a libvorbis")]
    [TestCase("mp3", "16x16", "1", "-vn")]
    [TestCase("aac", "16x16", "1", "-vn")]
    [TestCase("m4a", "16x16", "1", "-vn")]
    [TestCase("flac", "16x16", "1", "-vn")]
    [TestCase("opus", "16x16", "1", "-vn")]
    [TestCase("wav", "16x16", "1", "-vn")]
    [TestCase("ac3", "16x16", "1", "-vn")]
    public async Task Our_reading_agrees(string extension, string size, string rate, string options)
    {
        using var folder = new TempFolder();
        var file = folder.PathTo($"clip.{extension}");
        await RunAsync(
            "ffmpeg",
            $"-f lavfi -i testsrc2=d=0.3:s={size}:r={rate} -f lavfi -i sine=d=0.3:r=48000 -pix_fmt yuv420p {options}",
            file
        );
        var streams = JsonNode.Parse(await RunAsync("ffprobe", "-show_streams -of json", file))!["streams"]!.AsArray();
        var bytes = await File.ReadAllBytesAsync(file);

        var ours = (
            await FileFacts.ReadAsync(FormatSniffer.Sniff(bytes), FileFacts.Reading(bytes), bytes.Length)
        ).Codecs;

        ours.Select(codec => codec.Name.ToUpperInvariant())
            .Should()
            .Equal(streams.Select(stream => NameOf(stream!["codec_name"]).ToUpperInvariant()));

        // No device plays the others, so their details are not read.
        if (ours[0] is not { Name: "H.264" or "HEVC" or "VP8" or "VP9" or "AV1" } picture)
            return;
        var theirs = streams[0]!;
        var (level, frames) = (
            (int)theirs["level"]!,
            $"{theirs["r_frame_rate"]}"
                .Split('/')
                .Select(part => double.Parse(part, CultureInfo.InvariantCulture))
                .ToList()
        );
        $"{picture.Width}x{picture.Height}".Should().Be($"{theirs["width"]}x{theirs["height"]}");
        picture.FrameRate.Should().BeApproximately(frames[0] / frames[1], frames[0] / frames[1] / 50);
        if (picture.Name != "VP8")
            picture.Profile.Should().Be(NameOf(theirs["profile"]));
        if (level >= 0)
        {
            picture
                .Level.Should()
                .Be(
                    picture.Name switch
                    {
                        "HEVC" => level / 30m,
                        "AV1" => 2 + (level / 4) + (level % 4 / 10m),
                        _ => level / 10m,
                    }
                );
        }
    }

    private static string NameOf(JsonNode? theirs) => Names.GetValueOrDefault($"{theirs}", $"{theirs}");

    private static async Task<string> RunAsync(string program, string options, string file)
    {
        var (exitCode, output) = await new Command(
            Prerequisite.Program(program),
            ["-loglevel", "error", .. options.Split(' '), file]
        ).RunAsync();
        exitCode.Should().Be(0, output);
        return output;
    }
}
