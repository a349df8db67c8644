using System.CommandLine;
using CastAcceptance.Tool;

var root = new RootCommand("A fake Chromecast for any browser, test framework and Cast client.");
root.Subcommands.Add(ServeCommand.Create());
root.Subcommands.Add(CheckCommand.Create());
root.Subcommands.Add(ReplayCommand.Create());
root.Subcommands.Add(SdkCommand.Create());
return await root.Parse(args).InvokeAsync();
