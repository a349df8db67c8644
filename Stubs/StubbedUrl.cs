namespace CastAcceptance.Stubs;

/// <summary>
/// The requests that match a URL, and what to do with them. Of two answers, the later wins; delays and holds apply to
/// either.
/// </summary>
public sealed class StubbedUrl
{
    private readonly ApiStubs stubs;
    private readonly UrlPattern pattern;

    internal StubbedUrl(ApiStubs stubs, UrlPattern pattern)
    {
        this.stubs = stubs;
        this.pattern = pattern;
    }

    /// <summary>The matching requests since the last reset, oldest first.</summary>
    public IReadOnlyList<StubRequest> Requests =>
        [.. stubs.Requests.Where(request => pattern.Matches(request.Method, request.Url))];

    /// <summary>Answers with a file from the user's folders, or else a built-in one. The name's <c>.json</c> is optional.</summary>
    /// <exception cref="FileNotFoundException">There is no such file. The message lists the places
    /// searched.</exception>
    /// <exception cref="InvalidDataException">The file is too large, or is a JSON file that cannot be read.</exception>
    public void AnswerWithFile(string name, int status = 200) => stubs.Answer(pattern, status, stubs.Files.Read(name));

    /// <summary>
    /// Answers with exactly this text. The content type defaults to JSON if the text starts like JSON, else to plain
    /// text.
    /// </summary>
    public void AnswerWith(string body, int status = 200, string? contentType = null)
    {
        contentType ??= body.AsSpan().TrimStart() is ['{' or '[', ..] ? StubBody.Json : "text/plain; charset=utf-8";
        stubs.Answer(pattern, status, new StubBody(body, contentType));
    }

    /// <summary>Answers with an HTTP status, such as 503, and no body.</summary>
    /// <exception cref="ArgumentException">The status is not from 200 to 599.</exception>
    public void AnswerWithStatus(int status) => AnswerWith("", status);

    /// <summary>Answers 200 with JSON that stops half way.</summary>
    public void AnswerWithBrokenBody() => AnswerWith("""{"items": [{"id": "cut-sho""");

    /// <summary>Makes each request wait this long, in real time, for its answer.</summary>
    public void Delay(TimeSpan delay)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(delay, TimeSpan.Zero);
        stubs.Add(new StubRule(pattern) { Wait = cancellation => Task.Delay(delay, cancellation) });
    }

    /// <summary>Makes requests wait until the hold is released.</summary>
    public StubHold Hold()
    {
        var hold = new StubHold();
        stubs.Add(new StubRule(pattern) { Hold = hold, Wait = hold.Released.WaitAsync });
        return hold;
    }

    /// <summary>Leaves the CORS headers off the answers, as a badly set-up server does.</summary>
    public void OmitCors() => stubs.Add(new StubRule(pattern) { OmitsCors = true });
}
