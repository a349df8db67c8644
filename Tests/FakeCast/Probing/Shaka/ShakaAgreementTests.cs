using CastAcceptance.FakeCast;
using CastAcceptance.Player;

namespace CastAcceptance.Tests;

/// <summary>
/// Gives streams to our checks and to real Shaka Player, which must agree on whether each plays, from its start and after a
/// seek. differences.tsv lists where they may not. <see cref="ProbeFixture"/> does the same for the streams of its tests.
/// </summary>
[Long]
[NonParallelizable]
public sealed class ShakaAgreementTests : CaseFixture
{
    private const int Rounds = 2;
    private const double SeekShare = 0.7;
    private const string Here = "Tests/FakeCast/Probing/Shaka";

    private static readonly Variation[] Variations = [.. ServerVariations.All, .. ManifestVariations.All];

    [Test]
    public async Task On_seeded_streams()
    {
        using var samples = new TempFolder();
        Prerequisite.Program("ffmpeg");
        var (exitCode, output) = await new Command("sh", $"{Here}/make-samples.sh", samples.Path).RunAsync();
        exitCode.Should().Be(0, output);
        var folders = Directory.GetDirectories(samples.Path).Order(StringComparer.Ordinal).ToArray();

        var streams = Variations
            .SelectMany(_ => Enumerable.Range(0, Rounds), (variation, round) => Draw(folders, variation, round))
            .DistinctBy(stream => stream.Name)
            .ToList();

        streams.Should().HaveCountGreaterThan(300);
        await CompareAsync(streams);
    }

    [Test]
    public async Task On_the_streams_of_the_cases_and_the_reference_player()
    {
        await using var player = await PlayerServer.StartAsync();
        var list =
            $"window = {{}}; location = new URL('{Cases.UrlOf("/")}'); {await Cases.ReadAsync("/sources.js")}\n"
            + "for (const each of Object.values(window.SOURCES)) console.log(each('one').tv)";
        var cases = (await new Command(Prerequisite.Program("node"), "-e", list).RunAsync())
            .Output.Split('\n')
            .Where(url => WebOrigin.AddressIn(url) is not null);
        var media = Repository.PathTo("Player/Site/media");
        var own = Directory
            .GetFiles(media, "*.mp4")
            .Select(Path.GetFileName)
            .Concat(["fmp4/manifest.mpd", "fmp4/master.m3u8", "ts/playlist.m3u8"]);

        await CompareAsync(
            cases
                .Concat(own.Select(name => $"{player.Url}media/{name}"))
                .Select(url => new Trial(new Uri(url).AbsolutePath, url, null, () => new SocketsHttpHandler
                    {
                        UseProxy = false,
                        AllowAutoRedirect = false,
                        UseCookies = false,
                    }))
        );
    }

    [Test]
    public Task On_the_clips_that_a_phone_casts() =>
        CompareAsync(
            ((string[])["film.mp4", "stream.m3u8", "stream.mpd"]).Select(name => new Trial(
                name,
                Support.PhoneClips.UrlOf(name),
                null,
                () => new PhoneServer()
            ))
        );

    /// <summary>The first round has the variation alone. A later one adds a thing that the server does.</summary>
    private static Trial Draw(string[] folders, Variation variation, int round)
    {
        var random = new Random(
            BitConverter.ToInt32(
                System.Security.Cryptography.SHA256.HashData(
                    Encoding.UTF8.GetBytes($"{variation.Name} {variation.Kinds} {round}")
                )
            )
        );
        T Any<T>(IEnumerable<T> choices) => random.GetItems<T>([.. choices], 1)[0];
        static bool Suits(Variation each, string folder) => Regex.IsMatch(Path.GetFileName(folder), each.Kinds);

        var folder = Any(folders.Where(each => Suits(variation, each)));
        Variation[] applied =
            round == 0
                ? [variation]
                : [variation, Any(ServerVariations.All.Where(each => each.IsHarmless && each.Name != variation.Name))];
        using var plain = new SampleStream(folder);
        var role = Any(plain.Roles);
        SampleStream Make()
        {
            var stream = new SampleStream(folder) { Chosen = role };
            Array.ForEach(applied, each => each.Apply(stream));
            return stream;
        }

        using var sample = Make();
        return new(
            $"{sample.Kind}, {role}: {string.Join(" + ", applied.Select(each => each.Name))}",
            sample.Url,
            sample.ContentType,
            Make
        );
    }

    private static async Task CompareAsync(IEnumerable<Trial> streams)
    {
        using var shaka = new ShakaPlayer();
        var (unlisted, counts) = (new ConcurrentBag<string>(), new ConcurrentBag<string>());
        var listed = File.ReadLines(Repository.PathTo($"{Here}/differences.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .ToList();
        await Parallel.ForEachAsync(streams, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (stream, _) =>
        {
            var (failure, seek) = await CheckAsync(stream);
            foreach (var version in ShakaPlayer.Versions)
            {
                var ours = failure is null ? "plays" : "fails";
                var mayDiffer = listed.Exists(row =>
                    Regex.IsMatch(stream.Name, row[0]) && row[1] == ours && (row[2] == "both" || row[2] == version)
                );
                var theirs = await shaka.TryAsync(
                    version,
                    stream.Server,
                    new(stream.Url, stream.ContentType, Seek: seek),
                    isExpected: failure is null && !mayDiffer
                );
                var agrees = theirs == ShakaPlayer.Plays == (failure is null);
                counts.Add(agrees ? $"{version} and we agree that it {ours}" : $"{version} differs");
                if (!agrees && !mayDiffer)
                    unlisted.Add($"{stream.Name} | {version}: {theirs} | we: {failure ?? ours}");
            }
        });

        foreach (var (what, count) in counts.CountBy(each => each).OrderBy(each => each.Key, StringComparer.Ordinal))
            await TestContext.Out.WriteLineAsync($"{count} {what}");
        string.Join('\n', unlisted.Order(StringComparer.Ordinal)).Should().BeEmpty();
    }

    /// <summary>As <c>fakecast check</c> does, and over a socket.</summary>
    private static async Task<(string? Failure, double? Seek)> CheckAsync(Trial stream)
    {
        using var http = new HttpMessageInvoker(stream.Server());
        using var wire = new WireServer { Answer = request => http.SendAsync(request, default) };
        var media = new JsonObject { ["contentId"] = stream.Url, ["contentType"] = stream.ContentType };
        return await wire.InspectAsync(media, PlayerRequest.FirstPause, async found =>
        {
            var position = found.Facts.IsLive ? null : found.Facts.Duration * SeekShare;
            var failure = found.Failure ?? (found.Seeking!(position ?? 0) is { } seek ? await seek(default) : null);
            return (failure?.Why, position);
        });
    }

    private sealed record Trial(string Name, string Url, string? ContentType, Func<HttpMessageHandler> Server);

    private sealed class PhoneServer : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            request.RequestUri = new(request.RequestUri!.OriginalString);
            return (await new Support.PhoneClips().AnswerAsync(request))!;
        }
    }
}
