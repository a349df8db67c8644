using CastAcceptance.Assurance;
using CastAcceptance.Support;

namespace CastAcceptance.Tests;

public sealed class AssuranceSettingsTests
{
    [TestCase("Assurance:To", "ann")]
    [TestCase("Assurance:To", "ann@")]
    [TestCase("Assurance:To", "not an address")]
    [TestCase("Assurance:To", "ann@lantern.test, bob")]
    [TestCase("Assurance:To", "ann@lantern.test bob@lantern.test")]
    [TestCase("Assurance:To", "ann@lantern.test\r\nBcc: eve@evil.test")]
    [TestCase("Assurance:To", "")]
    [TestCase("Assurance:From", "ann@lantern.test, bob@lantern.test")]
    [TestCase("Assurance:From", "")]
    [TestCase("Assurance:Smtp:Host", "smtp://mail.test:25")]
    [TestCase("Assurance:Smtp:Port", "70000")]
    [TestCase("Assurance:Smtp:Security", "Ssl")]
    [TestCase("Assurance:Smtp:User", "robot")]
    [TestCase("Assurance:Smtp:CaFile", "no-such.pem")]
    [TestCase("Assurance:PingUrl", "ping.test/1")]
    [TestCase("Assurance:LimitSeconds", "0")]
    [TestCase("Assurance:Concurrency", "0")]
    [TestCase("Assurance:Webhook:Url", "hooks.test/T0")]
    [TestCase("Assurance:Webhook:Format", "discord")]
    [TestCase("Assurance:Smtp:OAuth", "yes")]
    public void A_bad_setting_is_refused_by_name(string key, string value)
    {
        using var schedule = new Schedule { Settings = { [key] = value } };

        schedule.Invoking(each => each.Supervisor()).Should().Throw<SetupException>().WithMessage($"*{key}*");
    }

    [TestCase(
        """[{"Name": "News", "Url": "https://a.test"}, {"name": "NEWS", "url": "https://b.test"}]""",
        "*two checks named \"NEWS\"*"
    )]
    [TestCase("""[{"Name": "News", "Url": "a.test/live"}]""", "Assurance:Checks:0:Url must be a full address*")]
    [TestCase("""[{"Name": "News"}]""", "Assurance:Checks:0:Url must be set*")]
    [TestCase("""[{"Url": "https://a.test"}]""", "Assurance:Checks:0:Name must be set*")]
    [TestCase(
        """[{"Name": "News", "Ulr": "https://a.test"}]""",
        "*no setting*Did you mean \"Assurance:Checks:0:Url\"*"
    )]
    [TestCase("""["https://a.test"]""", "*Assurance:Checks must be a list of objects*")]
    [TestCase("""{"Name": "News"}""", "*Assurance:Checks must be a list of objects*")]
    [TestCase("""[{}, {"Name": "News", "Url": "https://a.test", "To": "ann"}]""", "Assurance:Checks:*")]
    [TestCase(
        """[{"Name": "News", "Url": "https://a.test", "Status": {"Url": "https://api.test", "Path": "[*]"}}]""",
        "*gives a list*{id}*"
    )]
    public void A_bad_list_of_checks_is_refused_before_anything_runs(string checks, string message)
    {
        using var folder = new TempFolder();
        var file = folder.Write(SettingsLoader.FileName, $$"""{ "Assurance": { "Checks": {{checks}} } }""");

        var starting = () =>
            new Supervisor(new SettingsLoader(file, new Dictionary<string, string?>()).Load<AllSettings>(), _ => { });

        starting.Should().Throw<SetupException>().WithMessage(message);
    }

    [TestCase("""["a@x.test", "Bé <b@x.test>"]""", "", "a b")]
    [TestCase("\"a@x.test, b@x.test,\"", "", "a b")]
    [TestCase("""["a@x.test", "b@x.test"]""", "To=c@x.test,d@x.test", "c d")]
    [TestCase("""["a@x.test", "b@x.test"]""", "To__0=c@x.test", "c")]
    [TestCase("\"a@x.test\"", "To__0=c@x.test To__1=d@x.test", "c d")]
    [TestCase("""["a@x.test"]""", "To=", "a")]
    public void Recipients_come_as_a_list_or_as_text_and_variables_replace_the_file(
        string inFile,
        string variables,
        string names
    )
    {
        using var folder = new TempFolder();
        var file = folder.Write(SettingsLoader.FileName, $$"""{ "Assurance": { "To": {{inFile}} } }""");
        var given = variables
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => $"CAST_Assurance__{pair[0]}", pair => (string?)pair[1]);

        new MailRoute(new SettingsLoader(file, given).Load<AllSettings>(), new())
            .RecipientsOf(null)
            .Select(mailbox => mailbox.LocalPart)
            .Should()
            .Equal(names.Split(' '));
    }

    [TestCase("""{"live": [{"id": 7}]}""", "$.live[0].id", "7")]
    [TestCase("""{"live": [{"id": 7}, {"id": null}, {"id": "b"}, {"id": 7}]}""", "live[*].id", "7 b")]
    [TestCase("""["a", "b"]""", "[*]", "a b")]
    [TestCase("""{"live": []}""", "live[0].id", null)]
    [TestCase("""{"live": null}""", "live.id", null)]
    [TestCase("""{"live": false}""", "live", null)]
    [TestCase("""{"live": ""}""", "live", null)]
    [TestCase("""{"up": true}""", "live.id?", null)]
    [TestCase("""{"ID": 1, "id": 2}""", "id", "2")]
    [TestCase("""{"Live": {"ID": 1}}""", "live.id", "1")]
    public void The_status_API_says_what_is_live(string answer, string path, string? id) =>
        LiveProgramme
            .IdsIn((answer, null), new() { Url = "https://status.test/", Path = path })
            .Should()
            .Equal(id?.Split(' ') ?? []);

    [TestCase("""{"onAir": "news"}""", "*no \"live\", only \"onAir\"*")]
    [TestCase("""{"live": {"id": 7}}""", "*not an id*")]
    [TestCase("\"maintenance\"", "*no \"live\"*")]
    public void An_answer_of_another_shape_is_not_taken_for_nothing_live(string answer, string message) =>
        FluentActions
            .Invoking(() => LiveProgramme.IdsIn(JsonNode.Parse(answer), "live"))
            .Should()
            .Throw<InvalidDataException>()
            .WithMessage(message);
}
