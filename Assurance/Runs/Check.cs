using System.Security.Cryptography;
using System.Text;

namespace CastAcceptance.Assurance;

/// <summary>One page that is watched.</summary>
/// <param name="Id">What the state knows it by. It holds no secret.</param>
/// <param name="Name">What people know it by.</param>
/// <param name="Settings">Its page, profile and status API.</param>
internal sealed record Check(string Id, string Name, CheckSettings Settings)
{
    /// <summary>Whether it is the only one, and so keeps its results in the results folder itself.</summary>
    public bool IsAlone { get; init; }

    /// <summary>Whether its status API gives a list, of which each programme becomes a check.</summary>
    public bool IsList => Settings.Status.Path?.Contains(LiveProgramme.EachItem, StringComparison.Ordinal) == true;

    /// <summary>Inside the results folder. A name may hold anything, so only its plain letters are used.</summary>
    public string Folder =>
        IsAlone
            ? ""
            : Path.Combine(
                "checks",
                $"{string.Concat(Name.Take(40).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'))}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Id)))[..6]}"
            );

    public Check ForProgramme(string id, Secrets secrets)
    {
        var shown = secrets.Hide(id);
        var page = LiveProgramme.Fill(Settings.Status.Page ?? Settings.Url, id);
        return new($"{Id}\n{shown}", $"{Name}/{shown}", Settings with { Status = new() { Page = page } });
    }
}

/// <summary>How a check went, once any failure has been confirmed.</summary>
internal sealed record CheckResult(Check Check, RunResults Results);
