namespace CastAcceptance.Tool;

/// <summary>The flags of <c>fakecast serve</c>, and the options that they stand for.</summary>
internal sealed class ServeFlags
{
    public const string TokenVariable = "FAKECAST_TOKEN";

    private const int UsualCastv2Port = 8009;

    private readonly Option<int?> port;
    private readonly Option<string[]> devices;
    private readonly Option<int?> castv2Port;
    private readonly Option<IPAddress?> bind;
    private readonly Option<bool> advertise;
    private readonly Option<string?> authority;
    private readonly Option<string?> chrome;
    private readonly Option<string?> chromePath;
    private readonly Option<bool> noProbe;
    private readonly Option<string[]> origins;
    private readonly Option<string[]> hosts;
    private readonly ModelFlags models;
    private readonly ReceiverFlags receivers;

    public ServeFlags(Command command)
    {
        port = command.AddPortFlag("--port", "The port of the pages and the control API. 0 takes any.", usual: 8090);
        devices = command.AddFlag<string[]>("--device NAME", "A device's name. Repeat it for more devices.");
        devices.DefaultValueFactory = _ => [ServeOptions.DefaultDevice];
        castv2Port = command.AddPortFlag(
            "--castv2-port port",
            $"Take native senders on this port, usually {UsualCastv2Port}. Further devices count up from it. 0 takes any."
        );
        bind = command.AddFlag<IPAddress?>(
            "--bind ADDRESS",
            "The IP address to listen on, in place of 127.0.0.1. Off loopback, a token is needed."
        );
        bind.CustomParser = ParseAddress;
        advertise = command.AddFlag<bool>("--advertise", "Announce the devices by mDNS. Opens the CASTV2 port too.");
        authority = command.AddFlag<string?>(
            "--authority FOLDER",
            "Where to keep the root certificate under which Chrome trusts the devices. The default is in your data folder."
        );
        chrome = command.AddFlag<string?>(
            "--chrome URL",
            "Open the installed Chrome, in a profile whose own Cast menu can use the devices. Opens the CASTV2 port too."
        );
        chrome.Arity = ArgumentArity.ZeroOrOne;
        chrome.Validators.Add(given => Flags.CheckAddresses(given, "an address that starts with http:// or https://"));
        chromePath = command.AddFlag<string?>("--chrome-path FILE", "The program that --chrome starts.");
        noProbe = command.AddFlag<bool>("--no-media-probe", "Accept every load without fetching the media.");
        origins = command.AddOriginsFlag();
        hosts = command.AddFlag<string[]>("--allow-host NAME", "Answer to this host name too. Repeatable.");
        models = new(command);
        receivers = new(command);
    }

    public ServeOptions Read(ParseResult arguments)
    {
        var address = arguments.GetValue(bind) ?? IPAddress.Loopback;
        var opensChrome = arguments.GetResult(chrome) is not null;
        var castv2 = arguments.GetValue(castv2Port)
            ?? (arguments.GetValue(advertise) || opensChrome ? UsualCastv2Port : null);
        var (model, hlsPlayer) = models.Read(arguments);
        return new()
        {
            Bind = address,
            Port = arguments.GetValue(port) ?? 0,
            Devices = arguments.GetRequiredValue(devices),
            Castv2Port = castv2,
            SetupPorts = castv2 is null ? [] : [(8008, false), (8443, true)],
            Advertise = arguments.GetValue(advertise),
            AuthorityFolder = arguments.GetValue(authority) ?? DeviceAuthority.UsualFolder,
            NeedsAuthority = opensChrome || arguments.GetValue(authority) is not null,
            Chrome = opensChrome ? new(arguments.GetValue(chrome), arguments.GetValue(chromePath)) : null,
            ProbeMedia = !arguments.GetValue(noProbe),
            Model = model,
            HlsPlayer = hlsPlayer,
            Token =
                Environment.GetEnvironmentVariable(TokenVariable) is { Length: > 0 } chosen ? chosen
                : IPAddress.IsLoopback(address) ? null
                : RandomNumberGenerator.GetHexString(32, lowercase: true),
            AllowedOrigins = arguments.GetValue(origins) ?? [],
            Receivers = receivers.Read(arguments),
            AllowedHosts = arguments.GetValue(hosts) ?? [],
        };
    }

    private static IPAddress? ParseAddress(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (text.Equals("localhost", StringComparison.OrdinalIgnoreCase))
            return IPAddress.Loopback;

        // The parser would also read a bare number, such as a port, as an address.
        if (text.AsSpan().ContainsAny('.', ':') && IPAddress.TryParse(text, out var address))
            return address;
        result.AddError($"--bind takes an IP address, such as 127.0.0.1 or 0.0.0.0, and not \"{text}\".");
        return null;
    }
}
