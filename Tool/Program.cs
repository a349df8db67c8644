using CastAcceptance.Tool;

if (args is [TestCommand.Name, .. var rest])
    return await TestCommand.RunAsync(rest);

var root = new RootCommand(
    "Tests a web player's Cast button, and is a fake Chromecast for any browser, test framework and Cast client."
);
root.Subcommands.Add(TestCommand.Create());
root.Subcommands.Add(InitCommand.Create());

root.Subcommands.Add(ServeCommand.Create());
root.Subcommands.Add(CheckCommand.Create());
root.Subcommands.Add(ReplayCommand.Create());
root.Subcommands.Add(SdkCommand.Create());

// A complaint about an argument quotes it, and it may be a signed address.
var given = root.Parse(args);
if (given.Errors.Count == 0)
    return await given.InvokeAsync();
var log = new TrafficLog();
foreach (var error in given.Errors)
    await Console.Error.WriteLineAsync(log.Show(error.Message));
return await given.InvokeAsync(new() { Error = TextWriter.Null });
