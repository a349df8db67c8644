using CastAcceptance.FakeCast;

namespace CastAcceptance.Tests;

internal sealed class ControlApiTests : ServerFixture
{
    [Test]
    public async Task Devices_are_added_with_a_port_and_removed_with_it()
    {
        var added = await PostAsync($"{Home}/devices", """{"name":"Küche / 2","kind":"SPEAKER","castv2Port":0}""");
        await using var sender = await Castv2Client.ConnectAsync(
            new(IPAddress.Loopback, added.Integer("castv2Port")!.Value)
        );
        (await GetAsync($"{Home}/devices/{Uri.EscapeDataString("Küche / 2")}"))
            .AsObject()
            .Text("kind")
            .Should()
            .Be("SPEAKER");

        (await SendAsync("DELETE", $"{Home}/devices/{added.Text("id")}")).Status.Should().Be(HttpStatusCode.NoContent);

        (await GetAsync($"{Home}/devices")).AsArray().Should().ContainSingle();
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await sender.Awaiting(each => each.ReceiveAsync(patience.Token)).Should().ThrowAsync<IOException>();
    }

    [Test]
    public async Task A_wait_ends_when_the_state_is_forced()
    {
        using var phone = await CastToAsync(Device);
        var waiting = PostAsync($"{Tv}/wait", """{"playerState":"IDLE","idleReason":"ERROR","timeoutSeconds":60}""");

        await PostAsync($"{Tv}/force", """{"playerState":"idle","idleReason":"ERROR"}""");

        (await waiting).Text("summary").Should().Be("Idle (ERROR)");
    }

    [TestCase("""{"button":"PAUSE"}""", """{"playerState":"PAUSED",""")]
    [TestCase("""{"button":"VOLUME","value":0.25}""", """{"volume":0.25,""")]
    [TestCase("""{"button":"MUTE"}""", """{"muted":true,""")]
    [TestCase("""{"button":"FINISH"}""", """{"idleReason":"FINISHED",""")]
    [TestCase("""{"button":"STOP"}""", """{"queueLength":0,""")]
    [TestCase("""{"button":"TAKE_OVER"}""", """{"appId":"0A0B0C0D",""")]
    [TestCase("""{"button":"CRASH_APP"}""", """{"hasApp":false,""")]
    [TestCase("""{"button":"DROP_LINK"}""", """{"isReachable":false,"title":"Film","senderCount":0,""")]
    public async Task A_button_brings_about_a_state_that_did_not_hold_before(string press, string state)
    {
        using var phone = await CastToAsync(Device);
        var check = state + "\"timeoutSeconds\":0}";
        (await SendAsync("POST", $"{Tv}/wait", check))
            .Body.Text("detail")
            .Should()
            .Match("\"TV\" did not reach * Last seen: Playing \"Film\" at *");

        await PostAsync($"{Tv}/remote", press);

        await PostAsync($"{Tv}/wait", check);
    }

    [Test]
    public async Task A_fault_holds_a_message_until_it_is_released()
    {
        using var phone = await CastToAsync(Device);
        var fault = await PostAsync($"{Home}/faults", """{"effect":"HOLD","type":"PAUSE","device":"TV"}""");
        var pausing = phone.PauseAsync();
        (await GetAsync($"{Home}/faults"))[0]!.AsObject().Integer("matches").Should().Be(1);
        Device.State.PlayerState.Should().Be(PlayerState.Playing);

        await PostAsync($"{Home}/faults/{fault.Integer("id")}/release");

        await pausing;
        (await GetAsync($"{Home}/faults")).AsArray().Should().BeEmpty();
    }

    [Test]
    public async Task A_network_has_its_own_devices_clock_and_journal()
    {
        var id = (await PostAsync("api/networks", """{"frozenClock":true}""")).Text("id")!;
        await PostAsync($"api/networks/{id}/media", """{"url":"https://media.test/film.mp4","duration":3600}""");
        using var phone = await CastToAsync(Server.Networks[id].Device("TV"));

        var state = (await PostAsync($"api/networks/{id}/advance", """{"seconds":1800.5}"""))
            .Objects("devices")
            .Single()
            .Object("state");

        (state.Number("position"), state.Number("duration")).Should().Be((1800.5, 3600));
        var journal = (await GetAsync($"api/networks/{id}/journal")).AsArray();
        journal.ToWire().Should().Contain("\"type\":\"LOAD\"");
        (await GetAsync($"api/networks/{id}/journal?after={journal[^2]!["sequence"]}"))
            .AsArray()
            .Should()
            .ContainSingle();
        (await GetAsync($"{Home}/journal")).ToWire().Should().NotContain("LOAD");
        Device.State.App.Should().BeNull();
        await SendAsync("DELETE", $"api/networks/{id}");
        (await SendAsync("GET", $"api/networks/{id}")).Status.Should().Be(HttpStatusCode.NotFound);
    }

    [Test]
    public async Task A_reset_undoes_everything()
    {
        var before = (await GetAsync(Home)).ToWire();
        using var phone = await CastToAsync(Device);
        await phone.SetVolumeAsync(0.2);
        await PostAsync($"{Home}/devices", """{"name":"Extra"}""");
        await PostAsync($"{Home}/faults", """{"effect":"DELAY","seconds":5}""");
        Device.DropLink();

        (await PostAsync($"{Home}/reset"))!.ToWire().Should().Be(before);

        (await GetAsync($"{Home}/faults")).AsArray().Should().BeEmpty();
        (await GetAsync($"{Home}/journal")).AsArray().Should().ContainSingle();
    }

    [Test]
    public async Task A_reset_brings_back_a_first_device_that_was_replaced()
    {
        await SendAsync("DELETE", Tv);
        await PostAsync($"{Home}/devices", """{"name":"TV","kind":"GROUP"}""");

        (await PostAsync($"{Home}/reset"))
            .Objects("devices")
            .Select(device => device.Text("kind"))
            .Should()
            .Equal("TV");
    }

    [TestCase("api/networks/nowhere/reset", null, 404, "There is no network \"nowhere\".")]
    [TestCase(
        Home + "/devices/Telly/remote",
        """{"button":"PLAY"}""",
        404,
        "*no device \"Telly\". The network has: \"TV\"."
    )]
    [TestCase(Home + "/devices", """{"name":"TV"}""", 409, "*already a device named \"TV\".")]
    [TestCase(Home + "/devices", """{"name":" "}""", 400, "*1 to 100 characters.")]
    [TestCase(Home + "/devices", """{"name":null}""", 400, "*$.name*")]
    [TestCase(Home + "/devices", """{"name":"A","castv2Port":70000}""", 400, "70000 is not a port.")]
    [TestCase(Home + "/devices", "{", 400, "The body is wrong at*")]
    [TestCase(Home + "/devices", "", 400, "*body*")]
    [TestCase("api/networks", """{"devices":[null]}""", 400, "*1 to 100 characters.")]
    [TestCase(Home + "/advance", """{"seconds":-1}""", 400, "\"seconds\" must be from 0 to*")]
    [TestCase(Home + "/faults", """{"effect":"DELAY"}""", 400, "A DELAY needs \"seconds\"*")]
    [TestCase(Home + "/faults", """{"effect":"DROP","device":"Telly"}""", 404, "*no device \"Telly\"*")]
    [TestCase(Home + "/faults/99/release", null, 404, "No fault with the id 99*")]
    [TestCase(Tv + "/wait", """{"state":"PAUSED"}""", 400, "*$.state*")]
    [TestCase(Tv + "/wait", "{}", 400, "Name something to wait for*")]
    [TestCase(Tv + "/force", """{"playerState":"ASLEEP"}""", 400, "*$.playerState*IDLE, BUFFERING, PLAYING, PAUSED*")]
    [TestCase(Tv + "/force", """{"playerState":"PLAYING, BUFFERING"}""", 400, "*$.playerState*")]
    [TestCase(Tv + "/remote", """{"button":"PAUSE"}""", 409, "\"TV\" has no media to control*")]
    [TestCase(Tv + "/remote", """{"button":"VOLUME","value":2}""", 400, "A volume is between 0 and 1.")]
    [TestCase(Tv + "/dance", "{}", 404, "*is not served. See /openapi.json.")]
    public async Task A_bad_request_is_told_why(string path, string? json, int status, string detail)
    {
        var answer = await SendAsync("POST", path, json);

        answer.Body.Text("detail").Should().Match(detail);
        ((int)answer.Status).Should().Be(status);
    }

    [Test]
    public async Task A_long_body_is_refused() =>
        (await SendAsync("POST", $"{Home}/devices", $$"""{"name":"{{new string('x', 70_000)}}"}"""))
            .Body.Text("detail")
            .Should()
            .Contain("65536 bytes");

    [Test]
    public async Task The_OpenAPI_document_describes_the_routes_as_they_answer()
    {
        var document = (await GetAsync("openapi.json")).AsObject();
        var schemas = document.Object("components").Object("schemas");
        var state = schemas.Object("DeviceState").Object("properties")!;

        document
            .Object("paths")!
            .Select(path => path.Key)
            .Should()
            .Contain("/api/networks/{network}/devices/{device}/wait")
            .And.OnlyContain(path => path.StartsWith("/api/"));
        state
            .Select(field => field.Key)
            .Should()
            .BeEquivalentTo((await GetAsync(Tv))["state"]!.AsObject().Select(field => field.Key));
        state.Object("position").Text("type").Should().Be("number");
        schemas.Object("PlayerState").Array("enum")!.Select(CastJson.AsText).Should().Contain("PLAYING");
    }
}
