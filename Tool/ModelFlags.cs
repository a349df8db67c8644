using System.CommandLine;

namespace CastAcceptance.Tool;

/// <summary>The flags that say what a device can play.</summary>
internal sealed class ModelFlags
{
    private readonly Option<string?> model = new("--model")
    {
        Description = $"Play only what this model does: {string.Join(", ", DeviceModel.All.Select(each => each.Id))}.",
        HelpName = "NAME",
        Validators = { result => Check(result.Tokens[0].Value, result.AddError) },
    };

    private readonly Option<HlsPlayer> hlsPlayer = new("--hls-player")
    {
        Description = "The receiver's HLS player. The default is shaka.",
        HelpName = "shaka|mpl",
    };

    public ModelFlags(Command command)
    {
        command.Options.Add(model);
        command.Options.Add(hlsPlayer);
    }

    public static void Check(string? name, Action<string> complain)
    {
        try
        {
            DeviceModel.Named(name);
        }
        catch (ArgumentException error)
        {
            complain(error.Message);
        }
    }

    public (DeviceModel? Model, HlsPlayer HlsPlayer) Read(ParseResult arguments) =>
        (DeviceModel.Named(arguments.GetValue(model)), arguments.GetValue(hlsPlayer));
}
