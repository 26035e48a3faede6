namespace WnConvert.Model;

/// <summary>One of the metadata attributes of WN-LMF.</summary>
public sealed class MetadataField
{
    private MetadataField(int ordinal, string qualifiedName)
    {
        Ordinal = ordinal;
        QualifiedName = qualifiedName;
        IsDublinCore = qualifiedName.StartsWith("dc:", StringComparison.Ordinal);
        Name = IsDublinCore ? qualifiedName[3..] : qualifiedName;
    }

    /// <summary><c>dc:contributor</c>.</summary>
    public static MetadataField Contributor { get; } = new(0, "dc:contributor");

    /// <summary><c>dc:coverage</c>.</summary>
    public static MetadataField Coverage { get; } = new(1, "dc:coverage");

    /// <summary><c>dc:creator</c>.</summary>
    public static MetadataField Creator { get; } = new(2, "dc:creator");

    /// <summary><c>dc:date</c>.</summary>
    public static MetadataField Date { get; } = new(3, "dc:date");

    /// <summary><c>dc:description</c>.</summary>
    public static MetadataField Description { get; } = new(4, "dc:description");

    /// <summary><c>dc:format</c>.</summary>
    public static MetadataField Format { get; } = new(5, "dc:format");

    /// <summary><c>dc:identifier</c>, which holds the sense key of a sense.</summary>
    public static MetadataField Identifier { get; } = new(6, "dc:identifier");

    /// <summary><c>dc:publisher</c>.</summary>
    public static MetadataField Publisher { get; } = new(7, "dc:publisher");

    /// <summary><c>dc:relation</c>.</summary>
    public static MetadataField Relation { get; } = new(8, "dc:relation");

    /// <summary><c>dc:rights</c>.</summary>
    public static MetadataField Rights { get; } = new(9, "dc:rights");

    /// <summary><c>dc:source</c>.</summary>
    public static MetadataField Source { get; } = new(10, "dc:source");

    /// <summary><c>dc:subject</c>.</summary>
    public static MetadataField Subject { get; } = new(11, "dc:subject");

    /// <summary><c>dc:title</c>.</summary>
    public static MetadataField Title { get; } = new(12, "dc:title");

    /// <summary><c>dc:type</c>.</summary>
    public static MetadataField Type { get; } = new(13, "dc:type");

    /// <summary><c>status</c>.</summary>
    public static MetadataField Status { get; } = new(14, "status");

    /// <summary><c>note</c>.</summary>
    public static MetadataField Note { get; } = new(15, "note");

    /// <summary><c>confidenceScore</c>.</summary>
    public static MetadataField ConfidenceScore { get; } = new(16, "confidenceScore");

    /// <summary>Every field, in the order of the DTD.</summary>
    public static ImmutableArray<MetadataField> All { get; } =
    [
        Contributor,
        Coverage,
        Creator,
        Date,
        Description,
        Format,
        Identifier,
        Publisher,
        Relation,
        Rights,
        Source,
        Subject,
        Title,
        Type,
        Status,
        Note,
        ConfidenceScore,
    ];

    /// <summary>The name with no prefix, such as <c>source</c>.</summary>
    public string Name { get; }

    /// <summary>The attribute's name in WN-LMF, such as <c>dc:source</c>.</summary>
    public string QualifiedName { get; }

    /// <summary>Whether it is one of the Dublin Core fields, which have the prefix <c>dc:</c>.</summary>
    public bool IsDublinCore { get; }

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Ordinal { get; }

    /// <summary>The field of that name, with or without its prefix, or null.</summary>
    public static MetadataField? Find(string name)
    {
        foreach (var field in All)
        {
            if (field.Name == name || field.QualifiedName == name)
            {
                return field;
            }
        }

        return null;
    }

    /// <inheritdoc/>
    public override string ToString() => QualifiedName;
}
