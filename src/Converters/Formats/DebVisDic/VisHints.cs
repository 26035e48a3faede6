using System.Text;

namespace WnConvert.Converters.Formats.DebVisDic;

/// <summary>What the format has and the model lacks.</summary>
internal static class VisHints
{
    /// <summary>On a synset, sense or relation: a child that the model has no place for, as XML.</summary>
    public const string Child = "element";

    /// <summary>On a synset or relation: its part of speech or type as it was spelled.</summary>
    public const string Spelling = "spelling";

    /// <summary>On a relation: it was an <c>SR</c>, not an <c>ILR</c>.</summary>
    public const string Sr = "sr";

    /// <summary>On a sense: its literal had no number.</summary>
    public const string Unnumbered = "unnumbered";

    /// <summary>On an example: it stood in an <c>EXAMPLE</c>, not in a <c>USAGE</c>.</summary>
    public const string Example = "example";

    /// <summary>On a synset: a link into Princeton's wordnet, as its target, a space and its type.</summary>
    public const string Foreign = "foreign";

    public static HintFamily Family { get; } =
        new("debvisdic", 1) { KnownNames = [Child, Spelling, Sr, Unnumbered, Example, Foreign] };

    public static bool Has(Element element, string name) => Family.Find(element, name) is not null;

    public static Hint Keep(XmlRecord child)
    {
        var buffer = new Utf8Buffer(128);
        child.AddTo(buffer);
        return Family.Make(Child, Encoding.UTF8.GetString(buffer.Written));
    }

    /// <summary>The kept children. A hint may have been edited, so it is parsed, and never copied as it is.</summary>
    public static IEnumerable<XmlRecord> ChildrenOf(Element element, string id, DiagnosticLog log) =>
        element.Hints.IsEmpty ? [] : ParseChildren(element, id, log);

    private static IEnumerable<XmlRecord> ParseChildren(Element element, string id, DiagnosticLog log)
    {
        Family.ReportUnknown(element, id, log);
        foreach (string xml in Family.FindAll(element, Child))
        {
            var child = XmlRecords.Parse(xml);
            if (child is null || (element is Synset && SynsetParser.IsContent(child)))
            {
                Family.ReportDamaged(element, id, log);
            }
            else
            {
                yield return child;
            }
        }
    }
}
