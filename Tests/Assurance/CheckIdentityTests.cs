using CastAcceptance.Assurance;
using CastAcceptance.Support;
using static CastAcceptance.Tests.Attempts;

namespace CastAcceptance.Tests;

/// <summary>Which runs share an incident.</summary>
public sealed class CheckIdentityTests
{
    private const string Id = "5f0c2a9e-1b7d-4c33-9a41-0d6e8b7a1c20";

    [TestCase("Player:Url", $"https://player.test/watch?v={Id}")]
    [TestCase("Player:Url", $"https://player.test/watch?token={Id}")]
    [TestCase("Assurance:Status:Url", $"https://api.test/live?channel={Id}")]
    [TestCase("Receiver:Url", $"https://tv.test/?app={Id}")]
    public async Task Two_pages_share_no_incident_and_the_state_holds_neither_address(string key, string address)
    {
        using var schedule = new Schedule();
        Task CheckAsync(string page, RunResults results)
        {
            schedule.Settings[key] = page;
            return schedule.CheckAsync(results);
        }

        await CheckAsync(address, Frozen);
        await CheckAsync($"{address}1", Healthy);
        await CheckAsync(address, Frozen);

        schedule.Subjects.Should().ContainSingle();
        (await File.ReadAllTextAsync(schedule.StateFile)).Should().NotContain(Id);
    }

    [Test]
    public async Task A_token_that_an_earlier_release_stored_does_not_reach_the_status_page()
    {
        using var schedule = new Schedule();
        var state = await File.ReadAllTextAsync(Repository.PathTo("Tests/Released/assurance-state-2.json"));
        Directory.CreateDirectory(Path.GetDirectoryName(schedule.StateFile)!);
        await File.WriteAllTextAsync(
            schedule.StateFile,
            state.Replace("The picture is frozen.", "https://cdn.test/hmac=c0ffee12/a.mp4 answered 404.")
        );
        schedule.Settings["Player:Url"] = $"https://player.test/watch?v={Id}";

        await schedule.CheckAsync(Healthy);

        var page = await File.ReadAllTextAsync(
            Directory.GetFiles(schedule.Folder.Path, StatusPage.FileName, SearchOption.AllDirectories).Single()
        );
        page.Should().Contain("/hmac=***/a.mp4").And.NotContain("c0ffee12");
    }

    [Test]
    public void Two_programmes_whose_ids_are_masked_alike_are_two_checks()
    {
        var (list, secrets) = (
            new Check("EVENTS", "Events", new() { Url = "https://player.test/{id}" }),
            new Secrets()
        );
        secrets.Add("first-secret");
        secrets.Add("other-secret");

        list.ForProgramme("first-secret", secrets)
            .Id.Should()
            .NotBe(list.ForProgramme("other-secret", secrets).Id)
            .And.NotContain("secret");
    }

    [Test]
    public async Task A_profile_is_known_by_its_page_and_a_mended_one_gets_its_recovery()
    {
        using var schedule = new Schedule();
        Task CheckAsync(string profile, RunResults results)
        {
            schedule.Settings["Player:Profile"] = schedule.Folder.Write("p.json", profile);
            return schedule.CheckAsync(results);
        }

        await CheckAsync("{ broken", Crashed);
        await CheckAsync("""{ "url": "https://player.test/one" }""", Healthy);
        await CheckAsync("""{ "url": "https://player.test/one" }""", Frozen);
        await CheckAsync("""{ "url": "https://player.test/two" }""", Healthy);

        schedule
            .Subjects.Select(subject => subject!.Split(' ', ':')[1])
            .Should()
            .Equal("Failing", "Recovered", "Failing");
    }

    [TestCase("https://player.test/live", "https://player.test/live", true)]
    [TestCase("https://player.test/watch?v=***", $"https://player.test/watch?v={Id}", true)]
    [TestCase("https://u:***@player.test/?a=1&key=***", "https://u:pw@player.test/?a=1&key=k", true)]
    [TestCase("https://player.test/watch?v=***", "https://player.test/watch?v=news", false)]
    [TestCase("https://player.test/watch?v=***", $"https://player.test/other?v={Id}", false)]
    public async Task An_incident_stored_under_a_masked_address_gets_its_recovery(
        string key,
        string url,
        bool isSamePage
    )
    {
        using var schedule = new Schedule { Settings = { ["Player:Url"] = url } };
        var state = JsonNode.Parse(
            await File.ReadAllTextAsync(Repository.PathTo("Tests/Released/assurance-state-2.json"))
        )!;
        state["checks"] = new JsonObject { [key] = state["checks"]!.AsObject().Single().Value!.DeepClone() };
        schedule.Folder.Write(schedule.StateFile, state.ToJsonString());
        schedule.Time.AdjustTime(new(2027, 1, 1, 0, 0, 0, TimeSpan.Zero));

        await schedule.CheckAsync(Healthy);
        await schedule.CheckAsync(Healthy);

        schedule
            .Mail.Messages.Select(mail => mail.InReplyTo)
            .Should()
            .Equal(isSamePage ? ["first@castacceptance.invalid"] : []);
        schedule.Output.Should().NotContain("damaged");
    }
}
