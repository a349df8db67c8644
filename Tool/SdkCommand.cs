using System.CommandLine;

namespace CastAcceptance.Tool;

/// <summary><c>fakecast sdk --out DIR</c></summary>
internal static class SdkCommand
{
    public static Command Create()
    {
        var folder = new Option<DirectoryInfo>("--out")
        {
            Description = "The folder to write to. It is made if missing.",
            HelpName = "DIR",
            Required = true,
        };
        var command = new Command(
            "sdk",
            "Write the stand-in for Google's sender SDK: loader.js, base.js and framework.js."
        )
        {
            folder,
        };
        command.SetAction(arguments => Write(arguments.GetRequiredValue(folder)));
        return command;
    }

    private static int Write(DirectoryInfo folder)
    {
        try
        {
            folder.Create();
            foreach (var part in Enum.GetValues<SdkPart>())
            {
                var path = Path.Combine(folder.FullName, SenderSdk.FileNameOf(part));
                File.WriteAllText(path, SenderSdk.StandIn.ScriptFor(part));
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
}
