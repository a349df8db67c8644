using System.Xml;
using System.Xml.Linq;

namespace CastAcceptance.FakeCast;

/// <summary>Reads XML as a TV's player does, which forgives all but an end tag that does not match.</summary>
/// <remarks>An element's prefix stands for its namespace. No DTD is read, so no entity of the file's own is resolved.</remarks>
internal static partial class LooseXml
{
    private const int MaxDepth = 32;
    private const int MaxNodes = 1_000_000;
    private const int MaxAttributes = 100;
    private const int MaxTagLength = 256 << 10;

    /// <summary>A stand-in that holds the file's top elements.</summary>
    /// <exception cref="XmlException">It cannot be read, or is past a limit. The message ends a sentence about the file.</exception>
    public static XElement Read(string text)
    {
        var (open, nodes) = (new Stack<XElement>([new("file")]), 0);
        for (var at = 0; at < text.Length; )
        {
            var token = Token().Match(text, at, Math.Min(text.Length - at, MaxTagLength));
            if (token.Length == MaxTagLength || (!token.Success && text.Length - at > MaxTagLength))
                throw new XmlException($"has a tag or a text of over {MaxTagLength >> 10} KB.");
            if (!token.Success)
                break;
            at += token.Length;
            nodes += Take(token, open);
            if (open.Count > MaxDepth)
                throw new XmlException($"is nested over {MaxDepth} levels deep.");
            if (nodes > MaxNodes)
                throw new XmlException($"has over {MaxNodes:N0} elements and attributes.");
        }

        return open.Last();
    }

    /// <summary>What a strict reader says against it, or null.</summary>
    public static string? FaultIn(string text)
    {
        using var reader = XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore });
        try
        {
            while (reader.Read()) { }
            return null;
        }
        catch (XmlException fault)
        {
            return MediaUrl.Shorten(fault.Message);
        }
    }

    [GeneratedRegex(
        """\A(?:<!--.*?-->|<!\[CDATA\[(?<raw>.*?)\]\]>|<[!?](?!--)[^>]*>|</(?<end>[^>]*)>|<(?<name>(?>[^\s/>!]+))(?<attributes>(?>(?:"[^"]*"|'[^']*'|[^>])*))>|(?<text>[^<]+))""",
        RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex("""(?<![\w:.-])(?<name>(?>[\w:.-]+))\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)')""")]
    private static partial Regex Attribute();

    private static XName NameOf(string tag)
    {
        var parts = tag.Trim().Split(':');
        return XName.Get(XmlConvert.EncodeLocalName(parts[^1] is "" ? "_" : parts[^1]), string.Concat(parts[..^1]));
    }

    /// <summary>Returns how many nodes it has added.</summary>
    private static int Take(Match token, Stack<XElement> open)
    {
        var (groups, parent) = (token.Groups, open.Peek());
        if (groups["name"].Success)
        {
            var attributes = Attribute()
                .Matches(groups["attributes"].Value)
                .Take(MaxAttributes)
                .Select(each => new XAttribute(
                    XmlConvert.EncodeLocalName(each.Groups["name"].Value),
                    WebUtility.HtmlDecode(each.Groups["value"].Value)
                ))
                .Where(each => each.Name != "xmlns")
                .DistinctBy(each => each.Name)
                .ToList();
            var element = new XElement(NameOf(groups["name"].Value), attributes);
            parent.Add(element);
            if (!token.ValueSpan.EndsWith("/>"))
                open.Push(element);
            return 1 + attributes.Count;
        }

        if (groups["end"].Success && open.Count > 1 && open.Pop().Name != NameOf(groups["end"].Value))
        {
            var tags = MediaUrl.Shorten($"<{parent.Name.LocalName}> is closed by {token.Value}");
            throw new XmlException($"is not a well-formed DASH manifest: {tags}.");
        }

        var text = groups["raw"].Success ? groups["raw"].Value : WebUtility.HtmlDecode(groups["text"].Value);
        if (string.IsNullOrWhiteSpace(text))
            return 0;
        parent.Add(new XText(text));
        return 1;
    }
}
