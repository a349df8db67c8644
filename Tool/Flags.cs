namespace CastAcceptance.Tool;

/// <summary>Adds flags to a command. Its help lists them in the order of adding.</summary>
internal static class Flags
{
    /// <summary>The usage is the flag's name, and then any word that stands for its value: "--out DIR".</summary>
    public static Option<T> AddFlag<T>(this Command command, string usage, string description)
    {
        var words = usage.Split(' ');
        var flag = new Option<T>(words[0]) { Description = description, HelpName = words.ElementAtOrDefault(1) };
        command.Options.Add(flag);
        return flag;
    }

    public static Option<int?> AddPortFlag(this Command command, string usage, string description, int? usual = null)
    {
        var flag = command.AddFlag<int?>(usage, description);
        flag.DefaultValueFactory = usual is null ? null : _ => usual;
        flag.CustomParser = ParsePort;
        return flag;
    }

    public static Option<string[]> AddOriginsFlag(this Command command)
    {
        var flag = command.AddFlag<string[]>("--allow-origin ORIGIN", "Let pages from this origin in. Repeatable.");
        flag.Validators.Add(result => CheckAddresses(result, "an origin, such as https://player.test"));
        return flag;
    }

    public static void CheckAddresses(OptionResult result, string wanted)
    {
        foreach (var token in result.Tokens.Where(token => WebOrigin.Of(token.Value) is null))
            result.AddError($"{result.Option.Name} takes {wanted}, and not \"{token.Value}\".");
    }

    private static int? ParsePort(ArgumentResult result)
    {
        if (ushort.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out var number))
            return number;
        result.AddError($"\"{result.Tokens[0].Value}\" is not a port. Give a number from 0 to 65535.");
        return null;
    }
}
