using System.Runtime.InteropServices;
using WnConvert.Converters.Formats.Princeton.Records;

namespace WnConvert.Converters.Formats.Princeton.Lexfiles.Syntax;

/// <summary>
/// Links stated pointers to their targets, and adds reflexive pointers and the links inside clusters. The order of the
/// work, and what counts as a way back or a repeat, decide the bytes of the database, so they are those of grind.
/// </summary>
internal sealed class Linker
{
    /// <summary>A synset with more pointers than this gets tables in place of scans.</summary>
    private const int LongList = 24;

    private readonly Dictionary<SourceSynset, Dictionary<RepeatKey, List<SourcePointer>>> _linked = [];
    private readonly Dictionary<SourceSynset, Dictionary<(PointerRule, WordName), List<int>>> _stated = [];

    /// <summary>Called for a pointer that was left out, with its synset and the pointer that it repeats.</summary>
    public Action<SourceSynset, SourcePointer, SourcePointer>? OnRepeat { get; init; }

    /// <summary>
    /// Links a file whose waiting pointers have been looked up. Files must come in the order of their numbers.
    /// </summary>
    public void Link(SourceFile file)
    {
        // A head gets its pointers to its satellites only when all of them have been linked.
        List<SourceSynset> satellites = [];
        foreach (var synset in file.Synsets)
        {
            if (synset.Head is null)
            {
                LinkHeadTo(satellites);
            }
            else
            {
                satellites.Add(synset);
            }

            Link(synset);
        }

        LinkHeadTo(satellites);
    }

    /// <summary>
    /// Links the stated pointers of one synset. A pointer from the whole synset to itself is left waiting.
    /// </summary>
    public void Link(SourceSynset synset)
    {
        foreach (var pointer in synset.Stated)
        {
            if (
                pointer is { State: PointerState.Waiting, Found: { } word }
                && (word.Synset != synset || pointer.From != 0)
            )
            {
                Link(synset, pointer, word);
            }
        }
    }

    /// <summary>
    /// Whether a pointer counts as the way back to a synset, or to one word of it. Only names are compared, so it
    /// does not matter which word the pointer starts from.
    /// </summary>
    private static bool LeadsBack(StatedPointer back, PointerRule rule, SourceSynset source, int from)
    {
        if (back.Rule != rule || back.File != source.File)
        {
            return false;
        }

        if (rule == PointerRule.Similar && source.Cluster != 0)
        {
            return from <= 1 && back.Word == source.Words[0].Name && back.IsToHead == (source.Head is not null);
        }

        bool namesHead = back.HasSatellite && back.Word == source.Head?.Words[0].Name;
        foreach (var word in WordsAt(source, from))
        {
            if (back.Word == word.Name || (namesHead && back.Satellite == word.Name))
            {
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<SourceWord> WordsAt(SourceSynset synset, int number) =>
        number == 0 ? synset.Words : synset.Words.AsSpan(number - 1, 1);

    private static bool Repeats(SourceSynset synset, SourcePointer pointer, SourcePointer other)
    {
        if (other.Target != pointer.Target || other == pointer || other.State == PointerState.Dropped)
        {
            return false;
        }

        // Between two nouns, any two pointers that are not derivations or domains count as repeats.
        bool areAlike =
            synset.File.Category == 'n'
                ? !pointer.Rule.MayRepeatOnNouns && !other.Rule.MayRepeatOnNouns
                : pointer.Rule == other.Rule;
        return areAlike && RepeatKey.Of(pointer) == RepeatKey.Of(other);
    }

    private static List<TValue> ListAt<TKey, TValue>(Dictionary<TKey, List<TValue>> table, TKey key)
        where TKey : notnull
    {
        if (!table.TryGetValue(key, out var list))
        {
            list = new(1);
            table.Add(key, list);
        }

        return list;
    }

    private static bool IsLong(SourceSynset synset) => synset.Stated.Length + (synset.Added?.Count ?? 0) > LongList;

    private void LinkHeadTo(List<SourceSynset> satellites)
    {
        foreach (var satellite in satellites)
        {
            Append(satellite.Head!, new SourcePointer(PointerRule.Similar) { Target = satellite });
        }

        satellites.Clear();
    }

    private void Link(SourceSynset source, StatedPointer pointer, SourceWord word)
    {
        Aim(source, pointer, word.Synset, pointer.From == 0 ? 0 : word.Number);
        if (pointer.Rule.Inverse is { } inverse)
        {
            if (FindWayBack(word.Synset, inverse, source, pointer.From) is { } back)
            {
                Aim(word.Synset, back, source, pointer.From);
                back.State = PointerState.Linked;
            }
            else
            {
                var reflection = new SourcePointer(inverse)
                {
                    From = pointer.To,
                    Target = source,
                    To = pointer.From,
                };
                if (!IsRepeat(word.Synset, reflection))
                {
                    Append(word.Synset, reflection);
                }
            }
        }

        pointer.State = IsRepeat(source, pointer) ? PointerState.Dropped : PointerState.Linked;
    }

    private void Aim(SourceSynset synset, StatedPointer pointer, SourceSynset target, int to)
    {
        if (pointer.Target != target || pointer.To != to)
        {
            pointer.Target = target;
            pointer.To = to;
            Remember(synset, pointer);
        }
    }

    private void Append(SourceSynset synset, SourcePointer pointer)
    {
        pointer.State = PointerState.Linked;
        synset.Added ??= new(1);
        synset.Added.Add(pointer);
        Remember(synset, pointer);
    }

    private void Remember(SourceSynset synset, SourcePointer pointer)
    {
        if (IsLong(synset) && _linked.TryGetValue(synset, out var table))
        {
            ListAt(table, RepeatKey.Of(pointer)).Add(pointer);
        }
    }

    private StatedPointer? FindWayBack(SourceSynset target, PointerRule rule, SourceSynset source, int from)
    {
        var stated = target.Stated;
        if (stated.Length <= LongList)
        {
            foreach (var back in stated)
            {
                if (LeadsBack(back, rule, source, from))
                {
                    return back;
                }
            }

            return null;
        }

        if (!_stated.TryGetValue(target, out var table))
        {
            table = ByName(stated);
            _stated.Add(target, table);
        }

        int first = stated.Length;
        foreach (var word in WordsAt(source, from))
        {
            var places = table.GetValueOrDefault((rule, word.Name), []);
            first = Math.Min(
                first,
                places.FirstOrDefault(at => at >= first || LeadsBack(stated[at], rule, source, from), first)
            );
        }

        return stated.ElementAtOrDefault(first);
    }

    private static Dictionary<(PointerRule, WordName), List<int>> ByName(StatedPointer[] stated)
    {
        Dictionary<(PointerRule, WordName), List<int>> table = [];
        for (int at = 0; at < stated.Length; at++)
        {
            ListAt(table, (stated[at].Rule, stated[at].Word)).Add(at);
            if (stated[at].HasSatellite)
            {
                ListAt(table, (stated[at].Rule, stated[at].Satellite)).Add(at);
            }
        }

        return table;
    }

    private bool IsRepeat(SourceSynset synset, SourcePointer pointer)
    {
        if (synset.File.Category == 'n' && pointer.Rule.MayRepeatOnNouns)
        {
            return false;
        }

        if (!IsLong(synset))
        {
            return IsRepeat(synset, pointer, synset.Stated)
                || IsRepeat(synset, pointer, CollectionsMarshal.AsSpan(synset.Added));
        }

        if (!_linked.TryGetValue(synset, out var table))
        {
            table = [];
            _linked.Add(synset, table);
            foreach (var known in synset.Stated.Concat(synset.Added ?? []).Where(known => known.Target is not null))
            {
                Remember(synset, known);
            }
        }

        return IsRepeat(synset, pointer, CollectionsMarshal.AsSpan(table.GetValueOrDefault(RepeatKey.Of(pointer))));
    }

    private bool IsRepeat(SourceSynset synset, SourcePointer pointer, ReadOnlySpan<SourcePointer> others)
    {
        foreach (var other in others)
        {
            if (Repeats(synset, pointer, other))
            {
                OnRepeat?.Invoke(synset, pointer, other);
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Pointers to one target are no repeats if their names differ in lex_id, case or satellite. An added pointer has
    /// no name.
    /// </summary>
    private readonly record struct RepeatKey(
        SourceSynset? Target,
        int From,
        int To,
        int LexId,
        WordName Satellite,
        bool IsToHead
    )
    {
        public static RepeatKey Of(SourcePointer pointer) =>
            pointer is StatedPointer stated
                ? new(pointer.Target, pointer.From, pointer.To, stated.Word.LexId, stated.Satellite, stated.IsToHead)
                : new(pointer.Target, pointer.From, pointer.To, 0, default, false);
    }
}
