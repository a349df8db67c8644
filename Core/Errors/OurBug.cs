namespace CastAcceptance.Core.Errors;

/// <summary>Whatever is neither a failed check nor a wrong set-up or step.</summary>
internal static class OurBug
{
    public const string Headline = "CastAcceptance itself failed";

    public static string Describe(Exception error) =>
        $"{Headline}, which says nothing about the player. Please report this bug of ours:\n{error}";
}
