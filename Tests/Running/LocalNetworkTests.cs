namespace CastAcceptance.Tests;

public sealed class LocalNetworkTests
{
    [Test]
    public void A_public_page_may_reach_a_server_on_this_machine()
    {
        static Task<HttpResponseMessage> Hello(HttpRequestMessage _) =>
            Task.FromResult(
                MediaServer.Allowing("*", new() { Content = new StringContent("hello", null, "text/html") })
            );
        using var site = new WireServer { Answer = Hello };
        using var local = new WireServer { Answer = Hello };
        using var driver = OwnDriver.Start(
            withBiDi: false,
            $"--ip-address-space-overrides=127.0.0.1:{site.Port}=public"
        );
        driver.Navigate().GoToUrl($"http://127.0.0.1:{site.Port}/");

        var answer = driver.ExecuteScript(
            $"return fetch('http://127.0.0.1:{local.Port}/').then((each) => each.text(), String)"
        );

        answer.Should().Be("hello");
    }
}
