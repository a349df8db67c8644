using System.CommandLine;
using System.CommandLine.Parsing;
using System.Security.Cryptography;

namespace CastAcceptance.Tool;

/// <summary>The flags of <c>fakecast serve</c>, and the options that they stand for.</summary>
internal sealed class ServeFlags
{
    public const string TokenVariable = "FAKECAST_TOKEN";

    private const int UsualCastv2Port = 8009;

    private readonly Option<int?> port = new("--port")
    {
        Description = "The port of the pages and the control API. 0 takes any.",
        DefaultValueFactory = _ => 8090,
        CustomParser = ParsePort,
    };

    private readonly Option<string[]> devices = new("--device")
    {
        Description = "A device's name. Repeat it for more devices.",
        HelpName = "NAME",
        DefaultValueFactory = _ => [ServeOptions.DefaultDevice],
    };

    private readonly Option<int?> castv2Port = new("--castv2-port")
    {
        Description =
            $"Take native senders on this port, usually {UsualCastv2Port}. Further devices count up from it. "
            + $"0 takes any.",
        HelpName = "port",
        CustomParser = ParsePort,
    };

    private readonly Option<IPAddress?> bind = new("--bind")
    {
        Description = "The IP address to listen on, in place of 127.0.0.1. Off loopback, a token is needed.",
        HelpName = "ADDRESS",
        CustomParser = ParseAddress,
    };

    private readonly Option<bool> advertise = new("--advertise")
    {
        Description = "Announce the devices by mDNS. Opens the CASTV2 port too.",
    };
    private readonly Option<bool> noProbe = new("--no-media-probe")
    {
        Description = "Accept every load without fetching the media.",
    };
    private readonly Option<string?> authority = new("--authority")
    {
        Description =
            "Where to keep the root certificate under which Chrome trusts the devices. The default is in your data folder.",
        HelpName = "FOLDER",
    };

    private readonly Option<string?> chrome = new("--chrome")
    {
        Description =
            "Open the installed Chrome, in a profile whose own Cast menu can use the devices. Opens the CASTV2 port too.",
        HelpName = "URL",
        Arity = ArgumentArity.ZeroOrOne,
        Validators = { CheckPage },
    };

    private readonly Option<string?> chromePath = new("--chrome-path")
    {
        Description = "The program that --chrome starts.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> origins = OriginsFlag();
    private readonly ReceiverFlags receivers;
    private readonly ModelFlags models;
    private readonly Option<string[]> hosts = new("--allow-host")
    {
        Description = "Answer to this host name too. Repeatable.",
        HelpName = "NAME",
    };

    public ServeFlags(Command command)
    {
        foreach (
            var flag in new Option[]
            {
                port,
                devices,
                castv2Port,
                bind,
                advertise,
                authority,
                chrome,
                chromePath,
                noProbe,
                origins,
                hosts,
            }
        )
        {
            command.Options.Add(flag);
        }

        models = new(command);
        receivers = new(command);
    }

    public static Option<string[]> OriginsFlag() =>
        new("--allow-origin")
        {
            Description = "Let pages from this origin in. Repeatable.",
            HelpName = "ORIGIN",
            Validators = { CheckOrigins },
        };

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

    public static int? ParsePort(ArgumentResult result)
    {
        if (ushort.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out var number))
            return number;
        result.AddError($"\"{result.Tokens[0].Value}\" is not a port. Give a number from 0 to 65535.");
        return null;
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

    private static void CheckPage(OptionResult result)
    {
        foreach (var token in result.Tokens.Where(token => WebOrigin.Of(token.Value) is null))
        {
            result.AddError(
                $"--chrome takes an address that starts with http:// or https://, and not \"{token.Value}\"."
            );
        }
    }

    private static void CheckOrigins(OptionResult result)
    {
        foreach (var token in result.Tokens.Where(token => WebOrigin.Of(token.Value) is null))
            result.AddError($"--allow-origin takes an origin, such as https://player.test, and not \"{token.Value}\".");
    }
}
