namespace CastAcceptance.Assurance;

/// <summary>
/// Takes what an attempt leaves in its temporary folder to the results folder, where it replaces only our own files.
/// The supervisor writes the reports itself.
/// </summary>
/// <param name="prefix">The check's place in it.</param>
/// <param name="say">Is told of a file that could not be kept, which must not cost the check its result.</param>
internal sealed class AttemptFiles(ResultsFolder results, string prefix, Action<string> say)
{
    private const string Profile = "profile.json";

    private static readonly string[] NotCopied =
    [
        RunResults.FileName,
        ResultsFolder.ReportName,
        ResultsFolder.JUnitName,
        Profile,
        ProfileWriter.SchemaName,
    ];

    /// <summary>A line that the attempt printed, with the paths at which its reader will find the files.</summary>
    public string WithKeptPaths(string line, string folder)
    {
        var profile = Path.Combine(folder, Profile);
        if (line.Contains(profile))
            Try(() => line = line.Replace(profile, KeepProfile(folder)));
        return line.Replace(folder, Path.TrimEndingDirectorySeparator(results.PathTo(prefix)));
    }

    public void KeepAll(string folder) =>
        Try(() =>
        {
            if (File.Exists(Path.Combine(folder, Profile)))
                KeepProfile(folder);
            foreach (var file in new DirectoryInfo(folder).GetFiles().ExceptBy(NotCopied, file => file.Name))
                results.Write(prefix + file.Name, File.ReadAllBytes(file.FullName));
        });

    /// <summary>Returns the results with the traces' new names, which no other check or attempt has.</summary>
    public RunResults KeepTraces(RunResults attempt, string folder)
    {
        string? Keep(string? trace)
        {
            string? kept = null;
            var name = Path.ChangeExtension(
                trace,
                $"{Path.GetFileName(folder).Split('-')[^1].ToLowerInvariant()}.html"
            );
            if (trace is not null)
                Try(() => kept = results.Offer(name!, File.ReadAllText(Path.Combine(folder, trace))));
            return kept;
        }

        return attempt with
        {
            Trace = Keep(attempt.Trace),
            Scenarios = [.. attempt.Scenarios.Select(each => each with { Trace = Keep(each.Trace) })],
        };
    }

    private string KeepProfile(string folder)
    {
        var json = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, Profile)))!;
        json["$schema"] =
            $"./{Path.GetFileName(results.Offer(prefix + ProfileWriter.SchemaName, Embedded.Text(typeof(ProfileWriter), ProfileWriter.SchemaName)))}";
        if (json["extends"] is { } parent)
            json["extends"] = ProfileWriter.PathFrom(results.PathTo(prefix), Path.GetFullPath($"{parent}", folder));
        return results.PathTo(results.Offer(prefix + Profile, json.ToJsonString(UserJson.Indented) + "\n"));
    }

    private void Try(Action keep)
    {
        try
        {
            keep();
        }
        catch (Exception error) when (error is SetupException or IOException)
        {
            say(error.Message);
        }
    }
}
