namespace CastAcceptance.Tool;

/// <summary><c>fakecast init</c></summary>
internal static class InitCommand
{
    private const string SampleUrl = "\"https://your.site/watch\"";

    private static readonly string[] Files =
    [
        "castacceptance.json",
        "features/casting.feature",
        ".github/workflows/cast.yml",
    ];

    public static Command Create()
    {
        var command = new Command(
            "init",
            "Write the settings, a feature file and a GitHub workflow here. It replaces no file."
        );
        var url = command.AddFlag<string?>("--url ADDRESS", "The page to test.");
        url.Validators.Add(result => Flags.CheckAddresses(result, "a full address, such as https://your.site/watch"));
        command.SetAction(arguments => Write(arguments.GetValue(url)));
        return command;
    }

    private static int Write(string? url)
    {
        if (new Secrets().Hide(url) != url)
        {
            Console.Error.WriteLine(
                "That address holds a secret, which must not go into a file. Leave out --url, and give it in the variable CAST_Player__Url."
            );
            return 1;
        }

        try
        {
            foreach (var name in Files)
                Console.WriteLine(TryWrite(name, url) ? $"Wrote {name}" : $"Kept your {name}");
        }
        catch (Exception error) when (UserFile.IsUnusable(error))
        {
            Console.Error.WriteLine($"Cannot write here: {error.Message}");
            return 1;
        }

        Console.WriteLine(
            $"{(url is null ? $"Put your page's address in {Files[0]}. Then run" : "Now run")}: fakecast test"
        );
        return 0;
    }

    private static bool TryWrite(string name, string? url)
    {
        if (UserFile.Find(".", name) is not null)
            return false;
        var text = Embedded.Text(typeof(InitCommand), $"init/{Path.GetFileName(name)}");
        if (url is not null)
            text = text.Replace(SampleUrl, JsonSerializer.Serialize(url, UserJson.Readable));
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(name))!);
        using var file = new FileStream(name, FileMode.CreateNew);
        file.Write(Encoding.UTF8.GetBytes(text));
        return true;
    }
}
