namespace CastAcceptance.StepDefinitions;

/// <summary>Requests to an API. It may be stubbed or real.</summary>
[Binding]
internal sealed class RequestSteps(RequestChecks checks)
{
    [Then("{api} gets a request")]
    public Task WasRequested(Api api) => checks.ShouldHaveRequestAsync(api.Requests);

    [Then("{api} gets a request containing {string}")]
    public Task WasSent(Api api, string words) => checks.ShouldHaveRequestAsync(api.Requests, words);

    [Then("{api} gets a request with the header {string}")]
    public Task HadHeader(Api api, string header) => checks.ShouldHaveHeaderAsync(api.Requests, header, "");

    [Then("{api} gets a request with the header {string} containing {string}")]
    public Task HadValue(Api api, string header, string words) =>
        checks.ShouldHaveHeaderAsync(api.Requests, header, words);

    [Then("{api} gets a request and answers with the status {int}")]
    public Task WasAnswered(Api api, int status) => checks.ShouldAnswerAsync(api.Requests, status);

    [Then("{api} gets a request with the field {string} set to {string}")]
    public Task HadField(Api api, string field, string value) =>
        checks.ShouldHaveFieldAsync(api.Requests, field, value);

    [Then("{api} gets a request with the field {string} within {double} of {double}")]
    public Task HadNumber(Api api, string field, double slack, double number) =>
        checks.ShouldHaveNumberAsync(api.Requests, field, number, slack);

    [Then("{api} gets a request with the field {string} at {time}")]
    public Task HadSeconds(Api api, string field, Position position) =>
        checks.ShouldHavePositionAsync(api.Requests, field, position.Value, perSecond: 1);

    [Then("{api} gets a request with the field {string} at {time} in milliseconds")]
    public Task HadMilliseconds(Api api, string field, Position position) =>
        checks.ShouldHavePositionAsync(api.Requests, field, position.Value, perSecond: 1000);
}
