namespace WnConvert.Model.Diagnostics;

internal static partial class Codes
{
    public static readonly DiagnosticCode RdfSyntax = new(
        "RDF001",
        Severity.Error,
        "The text is not well-formed Turtle, N-Triples or RDF/XML",
        "Correct the statement."
    );
    public static readonly DiagnosticCode UndeclaredPrefix = new(
        "RDF002",
        Severity.Error,
        "A prefix is used but not declared",
        "Declare it with @prefix before its first use."
    );
    public static readonly DiagnosticCode IdsMinted = new(
        "RDF003",
        Severity.Note,
        "An IRI does not end in a usable id, so one was made",
        ""
    );
    public static readonly DiagnosticCode OutsideLexicon = new(
        "RDF004",
        Severity.Warning,
        "An entry or synset belongs to no lexicon",
        "Link it with lime:entry or skos:inScheme."
    );
    public static readonly DiagnosticCode DescribedTwice = new(
        "RDF005",
        Severity.Warning,
        "A subject is given the same class twice",
        "If these are two things, give each its own IRI."
    );
    public static readonly DiagnosticCode BrokenList = new(
        "RDF006",
        Severity.Error,
        "An RDF list does not end in rdf:nil",
        "Give each cell one rdf:first and one rdf:rest."
    );
    public static readonly DiagnosticCode IriDropped = new(
        "RDF007",
        Severity.Note,
        "A node has an IRI, and WN-LMF gives its kind of element no id",
        ""
    );

    public static readonly DiagnosticCode JsonSyntax = new(
        "JSON001",
        Severity.Error,
        "The text is not well-formed JSON",
        "Correct the syntax."
    );
    public static readonly DiagnosticCode JsonShape = new(
        "JSON002",
        Severity.Error,
        "A key is missing or repeated, or its value is of the wrong kind",
        "Correct the object."
    );
    public static readonly DiagnosticCode JsonSchema = new(
        "JSON003",
        Severity.Error,
        "The JSON does not fit its schema",
        "Correct it, or write the file anew with wnconvert."
    );
    public static readonly DiagnosticCode JsonLd = new(
        "JSON004",
        Severity.Error,
        "The JSON-LD cannot be expanded",
        "Correct the context, and put it inline: none is fetched."
    );
    public static readonly DiagnosticCode BaseRunsOn = new(
        "RDF008",
        Severity.Warning,
        "Nothing parts the base IRI from the ids that follow it",
        "End --base-iri with / or #."
    );
}
