namespace CastAcceptance.Tool;

/// <summary><c>fakecast sdk --out DIR</c></summary>
internal static class SdkCommand
{
    private const string Signature = "\n// Written by fakecast sdk. Checksum: ";

    public static Command Create()
    {
        var command = new Command(
            "sdk",
            "Write the stand-in for Google's sender SDK: loader.js, base.js and framework.js."
        );
        var folder = command.AddFlag<DirectoryInfo>("--out DIR", "The folder to write to. It is made if missing.");
        folder.Required = true;
        command.SetAction(arguments => Write(arguments.GetRequiredValue(folder)));
        return command;
    }

    private static int Write(DirectoryInfo folder)
    {
        try
        {
            var scripts = Enum.GetValues<SdkPart>()
                .ToDictionary(
                    part => Path.Combine(folder.FullName, SenderSdk.FileNameOf(part)),
                    part => SenderSdk.StandIn.ScriptFor(part)!.ReplaceLineEndings("\n")
                );
            if (scripts.FirstOrDefault(each => IsSomebodyElses(each.Key, each.Value)).Key is { } taken)
            {
                throw new IOException(
                    $"{taken} was not written by this command, or was changed since. Move it away, or name another folder."
                );
            }

            folder.Create();
            foreach (var (path, script) in scripts)
            {
                File.WriteAllText(path, Signed(script));
                Console.WriteLine(path);
            }

            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"Cannot write the SDK to \"{folder.FullName}\": {error.Message}");
            return 1;
        }
    }

    private static string Signed(string script) =>
        $"{script}{Signature}{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}\n";

    // Git may have changed its line ends.
    private static bool IsSomebodyElses(string path, string script) =>
        File.Exists(path)
        && File.ReadAllText(path).ReplaceLineEndings("\n") is var text
        && text != script
        && text != Signed(text.Split(Signature)[0]);
}
