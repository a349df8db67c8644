namespace CastAcceptance.Runner.Reports;

/// <summary>Markup in which every interpolated value is escaped, unless it is markup itself.</summary>
internal readonly record struct Html
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    public static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Escape)]));

    /// <summary>Only for text that ships with us, such as a style sheet.</summary>
    public static Html Trusted(string markup) => new(markup);

    public override string ToString() => markup ?? "";

    private static object? Escape(object? value) =>
        value switch
        {
            Html html => html.ToString(),
            IEnumerable<Html> parts => string.Join('\n', parts),
            int or double or DateTime => value,
            _ => WebUtility.HtmlEncode(value?.ToString()),
        };
}
