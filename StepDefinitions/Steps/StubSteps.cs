using CastAcceptance.Stubs;

namespace CastAcceptance.StepDefinitions;

/// <summary>Stubbed APIs.</summary>
[Binding]
internal sealed class StubSteps(CastScenario scenario)
{
    [Given("{api} answers with the file {string}")]
    public void AnswerWithFile(Api api, string file) => Reading(() => Stub(api).AnswerWithFile(file));

    [Given("{api} answers:")]
    public void Answer(Api api, string body) => Stub(api).AnswerWith(body);

    [Given("{api} answers with the status {int}")]
    public void AnswerWithStatus(Api api, int status) => Stub(api).AnswerWithStatus(status);

    [Given("{api} is unavailable")]
    public void TakeDown(Api api) => Stub(api).AnswerWithStatus(503);

    [Given("{api} answers with a broken body")]
    public void Break(Api api) => Stub(api).AnswerWithBrokenBody();

    [Given("{api} answers after {duration}")]
    public void Delay(Api api, TimeSpan delay) => Stub(api).Delay(delay);

    [Given("{api} answers without CORS headers")]
    public void OmitCors(Api api) => Stub(api).OmitCors();

    [Given("the answer of {api} is held")]
    public void Hold(Api api) => Stub(api).Hold();

    [Given("the WireMock mappings in {string}")]
    public void LoadMappings(string path) => Reading(() => scenario.Stubs.LoadMappings(path));

    private StubbedUrl Stub(Api api) => scenario.Stubs.For(api.Url, api.Method);

    // A missing or broken file is a fault of the suite, not of the player, so it stops the run.
    private static void Reading(Action read) => UserFile.Require("", read);
}
