using System.Globalization;
using System.Text;

namespace WnConvert.Converters.Formats.Tab;

/// <summary>
/// Gives each line of some tab files to its lexicon. A header starts a lexicon, and so do the lemmas of each further
/// language below it. A section that has no lemma adds to another lexicon.
/// </summary>
internal sealed class TabReader(FormatContext context)
{
    private readonly List<TabLexiconBuilder> _lexicons = [];

    /// <summary>The format states no id, so lexicons after the first are numbered.</summary>
    public static string LexiconId(string firstId, int place) =>
        place == 0 ? firstId : string.Create(CultureInfo.InvariantCulture, $"{firstId}{place + 1}");

    public LexicalResource Read(IReadOnlyList<InputFile> files)
    {
        var sections = files.SelectMany(Parse).ToList();
        var supplements = sections.FindAll(section => section.Lines.Count > 0 && !section.Lines.Exists(IsLemma));
        foreach (var section in sections.Except(supplements))
        {
            AddSection(section);
        }

        supplements.ForEach(AddSupplement);
        return new() { Position = new(files[0].Path), Lexicons = [.. _lexicons.Select(lexicon => lexicon.Build())] };
    }

    private static bool IsLemma(TabLine line) => line.Label.Kind == TabLineKind.Lemma;

    private static string LanguageOf(TabSection section) =>
        section.Header?.Language ?? section.Lines[0].Label.Language ?? LanguageCodes.Undetermined;

    /// <summary>The language of the header's lexicon. It is the first word's, however the header spells it.</summary>
    private static string MainLanguageOf(TabSection section)
    {
        string stated = LanguageOf(section);
        var lemmas = section.Lines.Where(IsLemma);
        bool startsWithText = section.Lines is [{ Label.IsText: true }, ..];
        if (startsWithText && lemmas.Any(line => line.Label.Language == stated))
        {
            return stated;
        }

        return lemmas.FirstOrDefault()?.Label.Language ?? stated;
    }

    private List<TabSection> Parse(InputFile file)
    {
        string text = Encoding.UTF8.GetString(file.ReadUtf8(context).Span);
        return new TabParser(new TabRows(text, file.Path), context).Parse();
    }

    private void AddSection(TabSection section)
    {
        var header = section.Header ?? new Lexicon { Position = section.Lines[0].Row.Position };
        var main = Start(header with { Language = MainLanguageOf(section) });
        main.AddComments(section.Comments);

        Dictionary<string, TabLexiconBuilder> byLanguage = new() { [main.Language] = main };
        foreach (var line in section.Lines.Where(IsLemma))
        {
            if (line.Label.Language is { } language && !byLanguage.ContainsKey(language))
            {
                byLanguage.Add(language, Start(header with { Language = language, Position = line.Row.Position }));
            }
        }

        TabLexiconBuilder OwnLexicon(TabLine line) => byLanguage.GetValueOrDefault(line.Label.Language ?? "", main);

        // A definition goes to a lexicon that has a word for its synset, and best to that of its own language.
        var wordsAt = section
            .Lines.Where(line => byLanguage.Count > 1 && IsLemma(line))
            .ToLookup(line => line.Offset, OwnLexicon);
        foreach (var line in section.Lines)
        {
            var lexicon = OwnLexicon(line);
            if (line.Label.IsText && !wordsAt[line.Offset].Contains(lexicon))
            {
                lexicon = wordsAt[line.Offset].FirstOrDefault(lexicon);
            }

            lexicon.Add(line, line.Label.Language ?? main.Language);
        }
    }

    private void AddSupplement(TabSection section)
    {
        string language = LanguageOf(section);
        var lexicon = _lexicons.Find(each => each.Language == language) ?? (_lexicons is [var only] ? only : null);
        if (lexicon is null)
        {
            AddSection(section);
            return;
        }

        if (section.Header is { } header && !lexicon.HasMetadataOf(header))
        {
            const string Kind = "names, URLs and licences of files that only add to another's lexicon left out";
            const string Remedy = "See that the lexicon's licence covers them.";
            context.Log.LeaveUnread(Kind, header.Position, Wording.Quote(header.Label), Remedy);
        }

        lexicon.AddComments(section.Comments);
        section.Lines.ForEach(line => lexicon.Add(line, line.Label.Language ?? language));
    }

    private TabLexiconBuilder Start(Lexicon header)
    {
        _lexicons.Add(
            new TabLexiconBuilder(header with { Id = LexiconId(context.LexiconId, _lexicons.Count) }, context)
        );
        return _lexicons[^1];
    }
}
