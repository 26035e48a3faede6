namespace WnConvert.Converters.Formats.Oewn.Reading;

/// <summary>Reads the words of one <c>entries-*</c> file.</summary>
internal sealed class EntryReader(string path, string stem, Lexicon header, FormatContext context)
    : RecordReader(path, header, context)
{
    private static readonly string[] EntryKeys = [Scores.Key, "form", "pronunciation", "reconstructed", "sense"];
    private static readonly string[] SenseKeys = [Scores.Key, "id", "synset", "adjposition", "subcat", "sent"];
    private static readonly string[] PronunciationKeys = ["value", "variety"];

    private readonly HashSet<string> _lemmas = [];

    // The parts of the entry and the sense that are being read.
    private readonly List<Form> _forms = [];
    private readonly List<Pronunciation> _pronunciations = [];
    private readonly List<Sense> _senses = [];
    private readonly List<string> _subcat = [];
    private readonly List<Example> _sentences = [];
    private readonly List<Relation> _relations = [];
    private readonly List<Relation> _backward = [];

    public List<LexicalEntry> Entries { get; } = [];

    public List<BackwardRelation> BackwardRelations { get; } = [];

    /// <summary>Whether a common word that starts outside A to Z is here because of its first letter.</summary>
    public bool FilesAllLetters { get; private set; }

    public override void Read(Node name, Node body)
    {
        Owner = null;
        if (TextOf(name, "a lemma") is not { } lemma)
        {
            return;
        }

        if (!_lemmas.Add(lemma))
        {
            ReportRepeat(name);
        }

        if (body.IsBlank || body.Pairs is [])
        {
            ReportMissing(name, "a word", "part of speech");
        }

        if (lemma.Length > 0 && !char.IsAscii(lemma[0]))
        {
            FilesAllLetters |= stem == EntriesFiles.ByAnyLetter(lemma) && stem != EntriesFiles.ByAsciiLetter(lemma);
        }

        foreach (var (partOfSpeech, entry) in PairsOf(body, "a word"))
        {
            Entries.Add(ReadEntry(lemma, partOfSpeech, entry));
        }
    }

    /// <summary>The key is a part of speech, with a number after it for a homograph.</summary>
    private static PartOfSpeech PartOfSpeechOf(string key) => new(key.Length == 1 ? key : key.Split('-')[0]);

    private LexicalEntry ReadEntry(string lemma, Node partOfSpeech, Node body)
    {
        string id = ProjectIds.Entry(LexiconId, lemma, partOfSpeech.Text ?? "");
        Owner = id;
        string? score = null;
        bool? isReconstructed = null;
        foreach (var (key, value) in PairsOf(body, "an entry"))
        {
            switch (key.Text)
            {
                case Scores.Key:
                    score = TextOf(value, Scores.Key);
                    break;
                case "form":
                    foreach (var form in TextsOf(value, "a form"))
                    {
                        _forms.Add(new Form { WrittenForm = form.Text!, Position = At(form) });
                    }

                    break;
                case "pronunciation":
                    _pronunciations.AddRange(ItemsOf(value).Select(ReadPronunciation).OfType<Pronunciation>());
                    break;
                case "reconstructed":
                    isReconstructed = TruthOf(value, "reconstructed");
                    break;
                case "sense":
                    foreach (var item in ItemsOf(value))
                    {
                        if (ReadSense(item, lemma) is { } sense)
                        {
                            _senses.Add(sense);
                        }
                    }

                    break;
                default:
                    ReportUnknown(key, "an entry", EntryKeys);
                    break;
            }
        }

        var position = At(partOfSpeech);
        return new LexicalEntry
        {
            Position = position,
            Id = id,
            Lemma = new Lemma
            {
                WrittenForm = lemma,
                PartOfSpeech = PartOfSpeechOf(partOfSpeech.Text ?? ""),
                Reconstructed = isReconstructed,
                Pronunciations = Drain(_pronunciations),
                Position = position,
            },
            Forms = Drain(_forms),
            Senses = Drain(_senses),
            Metadata = Scores.With(Metadata.None, score),
        };
    }

    private bool? TruthOf(Node node, string what)
    {
        switch (node.Text?.ToLowerInvariant())
        {
            case "true" or "yes" or "on":
                return true;
            case "false" or "no" or "off":
                return false;
            default:
                ReportShape(node, what, "must be true or false.");
                return null;
        }
    }

    private Pronunciation? ReadPronunciation(Node node)
    {
        if (TextWithRemarks(node, "a pronunciation", PronunciationKeys) is not { } text)
        {
            return null;
        }

        return new Pronunciation
        {
            Text = text,
            Variety = node["variety"]?.Text,
            Position = At(node),
        };
    }

    private Sense? ReadSense(Node node, string lemma)
    {
        string? senseKey = null;
        string? synsetKey = null;
        string? adjPosition = null;
        string? score = null;
        foreach (var (key, value) in PairsOf(node, "a sense"))
        {
            switch (key.Text)
            {
                case "id":
                    senseKey = TextOf(value, "id");
                    break;
                case "synset":
                    synsetKey = TextOf(value, "synset");
                    break;
                case "adjposition":
                    adjPosition = TextOf(value, "adjposition");
                    break;
                case Scores.Key:
                    score = TextOf(value, Scores.Key);
                    break;
                case "subcat":
                    _subcat.AddRange(TextsOf(value, "a frame").Select(frame => frame.Text!));
                    break;
                case "sent":
                    foreach (var sentence in TextsOf(value, "a sentence"))
                    {
                        _sentences.Add(new Example { Text = sentence.Text!, Position = At(sentence) });
                    }

                    break;
                default:
                    ReadRelations(key, value);
                    break;
            }
        }

        var subcat = Drain(_subcat);
        var sentences = Drain(_sentences);
        var relations = Drain(_relations);
        var backward = Drain(_backward);
        if (senseKey is null || synsetKey is null)
        {
            // A sense that is no mapping has been reported already.
            if (node.Pairs is not null || node.IsBlank)
            {
                ReportMissing(node, "a sense", senseKey is null ? "id" : "synset");
            }

            return null;
        }

        string id = IdOf(senseKey);
        foreach (var relation in backward)
        {
            BackwardRelations.Add(new(relation.Target, relation with { Target = id }));
        }

        string? identifier = ProjectIds.Spells(id, senseKey, lemma, LexiconId) ? null : senseKey;
        var sense = new Sense
        {
            Position = At(node),
            Id = id,
            SynsetId = IdOf(synsetKey),
            AdjPosition = adjPosition,
            Subcat = subcat,
            Relations = relations,
            Metadata = Scores.With(Metadata.None.With(MetadataField.Identifier, identifier), score),
        };
        return sentences.IsEmpty ? sense : WithSentences(sense, sentences);
    }

    private void ReadRelations(Node key, Node targets)
    {
        if (RelationKeys.Find(key.Text ?? "", onSense: true) is { } pattern)
        {
            AddRelations(pattern, targets, _relations);
        }
        else if (RelationKeys.FindBackward(key.Text ?? "") is { } backwardPattern)
        {
            AddRelations(backwardPattern, targets, _backward);
        }
        else
        {
            ReportUnknown(key, "a sense", SenseKeys.Concat(RelationKeys.All(onSense: true)));
        }
    }

    private Sense WithSentences(Sense sense, ImmutableArray<Example> sentences)
    {
        if (ReadsExtras)
        {
            return sense with { Examples = sentences };
        }

        var hints = sentences.Select(sentence => SourceHints.Family.Make(SourceHints.Sentence, sentence.Text));
        return sense with { Hints = [.. hints] };
    }
}
