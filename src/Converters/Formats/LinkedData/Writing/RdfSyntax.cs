using System.Text;
using WnConvert.Converters.Formats.LinkedData.Mapping;
using WnConvert.Converters.Syntax.Rdf;

namespace WnConvert.Converters.Formats.LinkedData.Writing;

/// <summary>A namespace with the prefix that Turtle gives it.</summary>
internal sealed class Space(string prefix, string iri)
{
    /// <summary>For an IRI that is written in full.</summary>
    public static Space None { get; } = new("", "");

    /// <summary>For the label of a blank node.</summary>
    public static Space Blank { get; } = new("_", "");

    public static Space Wn { get; } = new("wn", Namespaces.Wn);

    public string Iri => iri;

    public byte[] PrefixBytes { get; } = Encoding.UTF8.GetBytes(prefix + ":");

    public byte[] IriBytes { get; } = Encoding.UTF8.GetBytes(iri);
}

/// <summary>An IRI or blank node to be written.</summary>
internal readonly record struct RdfNode(Space Space, string Local);

/// <summary>The triples of one subject, as they are being written.</summary>
internal sealed class Paragraph
{
    public Utf8Buffer Text { get; private set; } = new(256);

    public RdfNode Subject { get; private set; }

    /// <summary>The predicate of the last triple, if there was one.</summary>
    public Name? Last { get; set; }

    /// <summary>Whether the triples are few and short enough for one line.</summary>
    public bool IsShort { get; private set; }

    public void Start(Utf8Buffer text, RdfNode subject, bool isShort)
    {
        Text = text;
        Subject = subject;
        Last = null;
        IsShort = isShort;
    }
}

/// <summary>How one syntax spells triples. It keeps no state, so that all threads can share it.</summary>
internal abstract class RdfSyntax
{
    public virtual void Start(Utf8Buffer text, RdfSettings settings) { }

    public virtual void Finish(Utf8Buffer text) { }

    public virtual void Open(Paragraph paragraph) { }

    public virtual void Close(Paragraph paragraph) { }

    public abstract void Add(Paragraph paragraph, Name predicate, RdfNode value);

    /// <summary>
    /// Adds a literal, whose type is the local name of an XML Schema type. Gives false if a character was replaced.
    /// </summary>
    public abstract bool Add(Paragraph paragraph, Name predicate, string text, string? language, string? type);

    public virtual void AddClass(Paragraph paragraph, Name type) =>
        Add(paragraph, Name.Type, new(Space.None, type.Iri));
}

/// <summary>A syntax that can write blank nodes and lists in place, with no labels.</summary>
internal abstract class NestingRdfSyntax : RdfSyntax
{
    /// <summary>Starts the object of a triple, with <c>[</c> for a blank node or <c>(</c> for a list.</summary>
    public abstract void OpenNested(Paragraph parent, Name predicate, char bracket);

    public abstract void AddItem(Paragraph parent, RdfNode item);

    public abstract bool AddItem(Paragraph parent, string text);

    public abstract void CloseNested(Paragraph parent, char bracket);
}
