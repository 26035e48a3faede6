using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Prolog;

/// <summary>Writes the pointers of a database as facts, with a file for each predicate.</summary>
internal static class PointerFacts
{
    private static readonly Dictionary<PointerKind, PointerPredicate> ByKind = Predicates.Pointers.ToDictionary(
        predicate => predicate.Kind
    );

    public static void Write(Database database, OutputSet output, DiagnosticLog log)
    {
        var byPredicate = FactsOf(database)
            .OrderBy(fact => Predicates.NumberOf(fact.Key.Source))
            .ToLookup(fact => ByKind[fact.Key.Pointer.Kind].Name);
        foreach (string name in Predicates.Pointers.Select(predicate => predicate.Name).Distinct())
        {
            using var file = new FactFile(output, name);
            foreach (var ((source, pointer), ends) in byPredicate[name])
            {
                Write(file, source, pointer, ends, log);
            }
        }
    }

    /// <summary>Each pointer in the direction that has a predicate, with the ends at which it is stated.</summary>
    private static Dictionary<(SynsetRecord Source, Pointer Pointer), Ends> FactsOf(Database database)
    {
        Dictionary<(SynsetRecord, Pointer), Ends> facts = new(database.Synsets.Sum(synset => synset.Pointers.Length));
        foreach (var synset in database.Synsets)
        {
            foreach (var pointer in synset.Pointers)
            {
                bool isForward = ByKind.ContainsKey(pointer.Kind);
                var fact = isForward ? (synset, pointer) : (pointer.Target, pointer.Reversed(synset));
                var end = isForward ? Ends.Source : Ends.Target;
                if (!facts.TryAdd(fact, end))
                {
                    facts[fact] |= end;
                }
            }
        }

        return facts;
    }

    private static void Write(FactFile file, SynsetRecord source, Pointer pointer, Ends ends, DiagnosticLog log)
    {
        var predicate = ByKind[pointer.Kind];
        if (!predicate.HasWords && pointer.SourceWord + pointer.TargetWord > 0)
        {
            log.Lose("SenseRelation", LossEffect.LeftOut, source.Source!, which: $"of type {pointer.Kind.Name}");
            return;
        }

        if (predicate.ImpliesInverse && ends != Ends.Both)
        {
            log.Lose("*Relation", LossEffect.Added, source.Source!, how: "that reading will add as the way back");
        }

        if (predicate.HasWords)
        {
            file.Synset(source).Number(pointer.SourceWord).Synset(pointer.Target).Number(pointer.TargetWord);
        }
        else
        {
            file.Synset(source).Synset(pointer.Target);
        }

        if (predicate.Class is { } kindOfClass)
        {
            file.Atom(kindOfClass);
        }

        file.EndFact();
    }

    [Flags]
    private enum Ends
    {
        None = 0,
        Source = 1,
        Target = 2,
        Both = Source | Target,
    }
}
