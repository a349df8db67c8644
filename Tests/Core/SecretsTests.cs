namespace CastAcceptance.Tests;

public sealed class SecretsTests
{
    private const string Token = "c0ffee12ab34cd56ef78ab90";
    private const string Id = "5f0c2a9e-1b7d-4c33-9a41-0d6e8b7a1c20";

    // The secret stands between « and ».
    [TestCase("https://a.test/v.mp4?token=«abc»&lang=en")]
    [TestCase("https://a.test/?t=«9f8e7d6c5b4a39281706»")]
    [TestCase(
        """{"login": {"steps": [{"fill": "#email", "with": "«ann@a.test»"}, {"click": "input[type='submit']"}]}}"""
    )]
    [TestCase("https://ann:«hunter2»@a.test/")]
    [TestCase("https://a.test/a.m3u8?hdnts=«exp=1999999999~acl=/*~hmac=00ff»&quality=hd")]
    [TestCase("https://a.test/a.m3u8?Policy=«eyJTdGF0ZW1lbnQiOlt7_»&Signature=«aB~c-d__»")]
    [TestCase("https://a.test/exp=1999999999~acl=%2f*~hmac=«c0ffee12»/gone.mp4 answered 404")]
    [TestCase($"https://a.test/hls/«{Token}»/1999999999/master.m3u8")]
    [TestCase($"https://a.test/token/«{Id}»/master.m3u8")]
    [TestCase("https://a.test/a.m3u8;jsessionid=«A1B2C3»?x=1")]
    [TestCase("https://a.test/#access_token=«abc»&token_type=bearer")]
    [TestCase("https://a.test/proxy?to=https%3A%2F%2Fb.test%2Fa.mpd%3Fapi_key%3D«abc»%26lang%3Den")]
    [TestCase("""{"url":"https://a.test/?v=1\u0026Signature=«xyz»"}""")]
    [TestCase("""{"credentials":"«ann:open sesame»","credentialsType":"web"}""")]
    [TestCase("""{"customData":{"authToken":"«abc»","headers":{"X-Api-Key":"«sesame»"},"pin":«7391»,"lang":"en"}}""")]
    [TestCase($$$"""{"sessionId":"{{{Id}}}","customData":{"sessionId":"«{{{Id}}}»","t":"«{{{Token}}}»"}}""")]
    [TestCase("""{"auth":{"type":"oauth2","value":"«ab-12-cd»"},"tokens":["«one»","«two»"],"title":"ab-12-cd"}""")]
    [TestCase("""{"refresh_token": "«cut off in the mid…»""")]
    [TestCase("{authToken: «at9f3c71», headers: Object}")]
    [TestCase("{ password: '«open sesame»' }")]
    [TestCase($"The server refused the token «{Token}».")]
    [TestCase("Authorization: Bearer «be77-d1c0»")]
    [TestCase("Authorization: Basic «YW5uOnNlc2FtZQ==»")]
    [TestCase("Cookie: theme=dark; session=«real-account-77»; lang=en")]
    [TestCase("It sent «eyJhbGciOiJIUzI1.eyJzdWIiOiIxMjM0.c2ln».")]
    public void A_secret_is_masked_and_the_rest_is_kept(string marked)
    {
        var text = marked.Replace("«", "").Replace("»", "");
        var masked = System.Text.RegularExpressions.Regex.Replace(marked, "«.*?»", "***");

        new Secrets().Hide(text).Should().Be(masked);
        new Secrets().Hide(masked).Should().Be(masked);
        new Secrets().Hide(InJson(InJson(text))).Should().Be(InJson(InJson(masked)), "Cast messages nest JSON in JSON");
    }

    [TestCase("https://a.test/cast_sender.js?loadCastFramework=1")]
    [TestCase("https://a.test/watch?hotkeys=true&hotKeys=all&author=Ann&passage=12&design=b&sortKey=title&auth=false")]
    [TestCase($"https://a.test/watch/{Token}?v={Id}&videoId={Token}&show=harbour-lights-s01e01-1080p")]
    [TestCase($"https://a.test/hls/{Id}/harbour-lights-s01e01/main.{Token}.js")]
    [TestCase("https://a.test/auth/login/session/start?next=/keys/help")]
    [TestCase("cast:CC1AD845?clientId=176718200012345678&autoJoinPolicy=origin_scoped")]
    [TestCase(
        $$"""{"mediaSessionId":1,"transportId":"{{Id}}","contentId":"{{Token}}","keySystem":"com.widevine.alpha"}"""
    )]
    [TestCase("""{"withCredentials":true,"tokenType":"Bearer","tokenUrl":"https://a.test/t","token":null}""")]
    [TestCase("""{"customData":{"title":"Harbour Lights","episode":"s01e01","startAt":120}}""")]
    [TestCase("Unexpected token '<', and the session ended. Basic authentication needs a password: set one.")]
    [TestCase("""Write "headers": { "Authorization": "${PLAYER_TOKEN}" }""")]
    public void Harmless_text_is_left_as_it_is(string text)
    {
        var secrets = new Secrets();
        secrets.Learn(text);

        secrets.Hide($"{text} is true").Should().Be($"{text} is true");
    }

    [Test]
    public void A_header_that_lacks_its_token_is_no_secret()
    {
        var secrets = new Secrets();

        secrets.AddHeader("Authorization", "Bearer undefined");

        secrets.Hide("x is undefined").Should().Be("x is undefined");
    }

    [Test]
    public void A_known_secret_is_hidden_however_it_is_escaped_or_cut()
    {
        var secrets = new Secrets();
        secrets.Add("p&ss wörd");
        secrets.Add(Token);
        secrets.Learn("https://a.test/?key=opensesame");

        secrets
            .Hide($"p&ss wörd, p%26ss%20w%C3%B6rd, p%26ss+w%C3%B6rd, p\\u0026ss w\\u00F6rd, opensesame, {Token[..15]}…")
            .Should()
            .Be("***, ***, ***, ***, ***, ***…");
    }

    [TestCase("pin", "739184", true)]
    [TestCase("session", "crumb", true)]
    [TestCase("x", "abc123", true)]
    [TestCase("x", "open-sesame", true)]
    [TestCase("theme", "dark", false)]
    [TestCase("cookie_consent", "accepted", false)]
    [TestCase("x", "undefined", false)]
    [TestCase("x", "Europe/London", false)]
    [TestCase("x", "1080p", false)]
    [TestCase("x", "https://a.test/watch", false)]
    [TestCase("lastWatched", "harbour-lights", false)]
    [TestCase("auth", "true", false)]
    public void A_stored_value_is_a_secret_unless_it_is_a_preference(string name, string value, bool isSecret)
    {
        var secrets = new Secrets();
        secrets.AddStored(name, value, isGiven: true);

        secrets.Hide($"It was {value} then").Should().Be($"It was {(isSecret ? "***" : value)} then");
    }

    [Test]
    public void Secrets_are_learnt_from_headers_and_from_stored_json()
    {
        var secrets = new Secrets();
        secrets.AddHeader("Authorization", "Token sesame");
        secrets.AddHeader("Cookie", "theme=dark; sid=crumb-1; session=viewer; current=salt-marsh");
        secrets.AddHeader("Accept-Language", "en-GB,en;q=0.9");
        secrets.AddStored("user", """{"name":"Harbour Lights","refreshToken":"r3-fresh"}""");

        secrets
            .Hide("viewer salt-marsh sesame dark crumb-1 en-GB Harbour Lights r3-fresh")
            .Should()
            .Be("viewer salt-marsh *** dark *** en-GB Harbour Lights ***");
    }

    [Test]
    public void A_short_secret_does_not_blot_out_longer_words_and_numbers()
    {
        var secrets = new Secrets();
        secrets.Add("7391");

        secrets.Hide("7391 at 173912").Should().Be("*** at 173912");
    }

    private static string InJson(string text) => JsonSerializer.Serialize(new { message = text });
}
