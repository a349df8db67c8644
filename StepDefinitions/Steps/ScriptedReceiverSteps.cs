namespace CastAcceptance.StepDefinitions;

/// <summary>A custom receiver, scripted by steps.</summary>
[Binding]
internal sealed class ScriptedReceiverSteps(ScriptedReceivers receivers)
{
    [Given("the app {string} listens on {string}")]
    public void Listen(string appId, string channel) => receivers.Listen(appId, channel);

    [Given("the app {string} answers {string} on {string} with:")]
    public void Answer(string appId, string words, string channel, string answer) =>
        receivers.Answer(appId, channel, words, answer);

    [Given("the app {string} finds the stream for a content id at {string} in {string}")]
    public void Resolve(string appId, string jsonPath, string url) => receivers.Resolve(appId, url, jsonPath);

    [When("the app on {device} sends on {string}:")]
    public static void Send(DeviceHandle tv, string channel, string message) => tv.Device.Broadcast(channel, message);

    [Then("the app on {device} gets {string} on {string}")]
    public static Task Gets(DeviceHandle tv, string words, string channel) => tv.ShouldGetAsync(channel, words);
}
