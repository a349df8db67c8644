using System.Globalization;

namespace CastAcceptance.Support;

/// <summary>Refuses values that have the right type but cannot work.</summary>
internal static class SettingRules
{
    public static void Check(CastSettings settings)
    {
        if (!settings.Player.IsInFolder)
            CheckUrl("Player:Url", settings.Player.Url);
        _ = new TagFilter(settings.Run.Tag);
        CheckUrl("Browser:Grid", settings.Browser.Grid);
        foreach (var (name, url) in settings.Stubs.Apis)
            CheckUrl($"Stubs:Apis:{name}", url.Replace('*', 'x'));
        CheckRange("Assurance:PlaySeconds", settings.Assurance.PlaySeconds, 0.1, 600);
        CheckRange("Run:Workers", settings.Run.Workers, 1, 64);
        CheckRange("Receiver:ReadySeconds", settings.Receiver.ReadySeconds, 0.1, 600);
        CheckRange("Waiting:CheckSeconds", settings.Waiting.CheckSeconds, 0.1, 600);
        CheckRange("Waiting:ActionSeconds", settings.Waiting.ActionSeconds, 0.1, 600);
        CheckRange("Waiting:StillSeconds", settings.Waiting.StillSeconds, 0.1, 600);
        CheckRange("Waiting:PageLoadSeconds", settings.Waiting.PageLoadSeconds, 0.1, 600);
    }

    public static void CheckUrl(string key, string? value)
    {
        if (value is null || (Uri.TryCreate(value, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"))
            return;
        throw new SetupException(
            $"{key} must be a full address that starts with http:// or https://, not \"{new Secrets().Hide(value)}\"."
        );
    }

    public static void CheckRange(string key, double value, double least, double most)
    {
        if (value >= least && value <= most)
            return;
        throw new SetupException(
            string.Create(CultureInfo.InvariantCulture, $"{key} must be from {least} to {most}, not {value}.")
        );
    }
}
