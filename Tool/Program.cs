using System.CommandLine;

var root = new RootCommand("A fake Chromecast for any browser, test framework and Cast client.");
return await root.Parse(args).InvokeAsync();
