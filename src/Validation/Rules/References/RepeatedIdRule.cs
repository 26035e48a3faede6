using WnConvert.Model.Integrity;
using WnConvert.Validation.Engine;
using WnConvert.Validation.Fixes;

namespace WnConvert.Validation.Rules.References;

internal sealed class RepeatedIdRule : IntegrityRule
{
    public override DiagnosticCode Code => Codes.RepeatedId;

    public override Mending? Mending => Mending.Unsafe("adds a number to each later use of the id");

    public override string Explanation =>
        """
            Lexicons, entries, forms, senses, synsets and frames share one set of ids in a file. A reference to an id
            that two of them have is ambiguous, and XML parsers refuse the file.
            """;

    public override string Example =>
        """
            <Synset id="ex-1-n" ili="" partOfSpeech="n"/>
            -<Synset id="ex-1-n" ili="" partOfSpeech="n"/>
            +<Synset id="ex-1-n-2" ili="" partOfSpeech="n"/>
            """;

    // An extension in a file of its own repeats the ids of its base on purpose.
    protected override IEnumerable<Diagnostic> FindingsIn(CheckedWordnet wordnet)
    {
        var findings = base.FindingsIn(wordnet);
        if (!findings.Any())
        {
            return [];
        }

        var intended = new IdTable(wordnet.Resource)
            .Repeats.Where(repeat => ModelShape.IsExternal(repeat.First) || ModelShape.IsExternal(repeat.Again))
            .Where(repeat => repeat.First.Position.File != repeat.Again.Position.File)
            .Select(repeat => repeat.Again.Position)
            .ToHashSet();
        return findings.Where(finding => !intended.Contains(finding.Position));
    }
}
