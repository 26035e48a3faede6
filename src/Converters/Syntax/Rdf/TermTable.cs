using System.Text;

namespace WnConvert.Converters.Syntax.Rdf;

/// <summary>An IRI, blank node or literal, as a number that its <see cref="TermTable"/> can spell.</summary>
internal readonly record struct Term(int Code)
{
    public bool IsLiteral => Code < 0;
}

/// <summary>A triple, with the line and column at which its object starts.</summary>
internal readonly record struct Triple(Term Subject, Term Predicate, Term Object, int Line, int Column);

/// <summary>The terms of a graph. IRIs are kept exactly as they were spelled, and equal ones are one term.</summary>
internal sealed class TermTable
{
    // An even code counts the named nodes, an odd one the anonymous, and a negative one the literals.
    private readonly List<byte[]> _names = [];
    private readonly Dictionary<byte[], int>.AlternateLookup<ReadOnlySpan<byte>> _numbers;
    private readonly Chunks<(string Text, string? Language, Term Datatype)> _literals = new();
    private int _anonymous;
    private int _literalCount;

    public TermTable()
    {
        _numbers = new Dictionary<byte[], int>(new NameComparer()).GetAlternateLookup<ReadOnlySpan<byte>>();

        // The default term stands for none.
        Node("");
        Type = Node(Namespaces.Rdf + "type");
        First = Node(Namespaces.Rdf + "first");
        Rest = Node(Namespaces.Rdf + "rest");
        Nil = Node(Namespaces.Rdf + "nil");
    }

    public Term Type { get; }

    public Term First { get; }

    public Term Rest { get; }

    public Term Nil { get; }

    /// <summary>A number above the code of every node.</summary>
    public int NodeLimit => 2 * Math.Max(_names.Count, _anonymous);

    /// <summary>The node for an absolute IRI, or for a blank node's label with <c>_:</c> in front.</summary>
    public Term Node(ReadOnlySpan<byte> name)
    {
        if (!_numbers.TryGetValue(name, out int number))
        {
            number = _names.Count;
            _names.Add(name.ToArray());
            _numbers.Dictionary.Add(_names[number], number);
        }

        return new(2 * number);
    }

    public Term Node(string name) => Node(Encoding.UTF8.GetBytes(name));

    public Term NewBlank() => new((2 * _anonymous++) + 1);

    public Term Literal(string text, string? language = null, Term datatype = default)
    {
        _literals.Reach(_literalCount);
        _literals[_literalCount] = (text, language, datatype);
        return new(~_literalCount++);
    }

    public bool IsIri(Term term) => !IriBytes(term).IsEmpty;

    /// <summary>The IRI in UTF-8; empty for any other term.</summary>
    public ReadOnlySpan<byte> IriBytes(Term term)
    {
        if (term.IsLiteral || term.Code % 2 == 1)
        {
            return [];
        }

        ReadOnlySpan<byte> name = _names[term.Code / 2];
        return name.StartsWith("_:"u8) ? [] : name;
    }

    /// <summary>A literal's text, an IRI, or a label for a blank node that starts with <c>_:</c>.</summary>
    public string Text(Term term)
    {
        if (term.IsLiteral)
        {
            return _literals[~term.Code].Text;
        }

        var iri = IriBytes(term);
        return iri.IsEmpty ? $"_:b{term.Code}" : Encoding.UTF8.GetString(iri);
    }

    public string? Language(Term term) => term.IsLiteral ? _literals[~term.Code].Language : null;

    /// <summary>The stated datatype of a literal.</summary>
    public string? Datatype(Term term)
    {
        var type = term.IsLiteral ? _literals[~term.Code].Datatype : default;
        return type == default ? null : Text(type);
    }

    private sealed class NameComparer
        : IEqualityComparer<byte[]>,
            IAlternateEqualityComparer<ReadOnlySpan<byte>, byte[]>
    {
        public bool Equals(byte[]? x, byte[]? y) => x.AsSpan().SequenceEqual(y);

        public bool Equals(ReadOnlySpan<byte> alternate, byte[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(byte[] obj) => GetHashCode(obj.AsSpan());

        public int GetHashCode(ReadOnlySpan<byte> alternate)
        {
            var hash = new HashCode();
            hash.AddBytes(alternate);
            return hash.ToHashCode();
        }

        public byte[] Create(ReadOnlySpan<byte> alternate) => alternate.ToArray();
    }
}
