using System.Security.Cryptography;

namespace CastAcceptance.Assurance;

/// <summary>One page that is watched.</summary>
/// <param name="Id">What the state knows it by. It holds no secret.</param>
internal sealed record Check(string Id, string Name, CheckSettings Settings)
{
    /// <summary>What the first releases masked to make its id. It may hold secrets, so it is never stored.</summary>
    public string? FormerId { get; init; }

    /// <summary>The id that it has while its profile, which names the page, cannot be read.</summary>
    public string? IdWithoutProfile { get; init; }

    /// <summary>Whether it is the only one, and so keeps its results in the results folder itself.</summary>
    public bool IsAlone { get; init; }

    /// <summary>Whether its status API gives a list, of which each programme becomes a check.</summary>
    public bool IsList => Settings.Status.Path?.Contains(LiveProgramme.EachItem) == true;

    /// <summary>Inside the results folder, ending in a slash. A name may hold anything, so only its plain letters are used.</summary>
    public string Folder =>
        IsAlone
            ? ""
            : $"checks/{string.Concat(Name.Take(40).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))}-{Digest(Id)[..6]}/";

    /// <summary>Tells addresses apart without giving their secrets away.</summary>
    public static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public Check ForProgramme(string id, Secrets secrets)
    {
        var page = LiveProgramme.Fill(Settings.Status.Page ?? Settings.Url, id);
        var own = Settings with { Status = new() { Page = page } };
        return new($"{Id}\n{Digest(id)}", $"{Name}/{secrets.Hide(id)}", own) { FormerId = $"{FormerId ?? Id}\n{id}" };
    }
}

/// <summary>How a check went, once any failure has been confirmed.</summary>
internal sealed record CheckResult(Check Check, RunResults Results);
