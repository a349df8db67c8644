namespace CastAcceptance.Tool;

/// <summary>The flags that say what a device can play.</summary>
internal sealed class ModelFlags
{
    private readonly Option<string?> model;
    private readonly Option<HlsPlayer> hlsPlayer;

    public ModelFlags(Command command)
    {
        var ids = string.Join(", ", DeviceModel.All.Select(each => each.Id));
        model = command.AddFlag<string?>("--model NAME", $"Play only what this model does: {ids}.");
        model.Validators.Add(result => Check(result.Tokens[0].Value, result.AddError));
        hlsPlayer = command.AddFlag<HlsPlayer>(
            "--hls-player shaka|mpl",
            "The receiver's HLS player. The default is shaka."
        );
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
