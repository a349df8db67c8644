namespace CastAcceptance.StepDefinitions;

/// <summary>Stubbed APIs.</summary>
[Binding]
internal sealed class StubSteps(CastScenario scenario)
{
    [Given("{api} answers with the file {string}")]
    public static void AnswerWithFile(Api api, string file) => Reading(() => api.Url.AnswerWithFile(file));

    [Given("{api} answers:")]
    public static void Answer(Api api, string body) => api.Url.AnswerWith(body);

    [Given("{api} answers with the status {int}")]
    public static void AnswerWithStatus(Api api, int status) => api.Url.AnswerWithStatus(status);

    [Given("{api} answers with a broken body")]
    public static void Break(Api api) => api.Url.AnswerWithBrokenBody();

    [Given("{api} answers after {duration}")]
    public static void Delay(Api api, TimeSpan delay) => api.Url.Delay(delay);

    [Given("{api} answers without CORS headers")]
    public static void OmitCors(Api api) => api.Url.OmitCors();

    [Given("the answer of {api} is held")]
    public static void Hold(Api api) => api.Url.Hold();

    [Given("the WireMock mappings in {string}")]
    public void LoadMappings(string path) => Reading(() => scenario.Stubs.LoadMappings(path));

    [Then("{api} gets a request")]
    public Task WasRequested(Api api) => scenario.ShouldHaveRequestAsync(api.Url, api.Name);

    [Then("{api} gets a request containing {string}")]
    public Task WasSent(Api api, string words) => scenario.ShouldHaveRequestAsync(api.Url, api.Name, words);

    // A missing or broken file is a fault of the suite, not of the player, so it stops the run.
    private static void Reading(Action read)
    {
        try
        {
            read();
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw new SetupException(error.Message, error);
        }
    }
}
