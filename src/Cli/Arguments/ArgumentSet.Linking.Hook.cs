namespace WnConvert.Cli;

internal sealed partial class ArgumentSet
{
    partial void AddLinking()
    {
        Text("--ili-map", "FILE", "Fill in ILIs from a CILI map (tab or Turtle), or by sense key from a wordnet.", (o, v) => o with { IliMap = v }, "-a");
        Text("--base", "WORDNET", "Take missing relations, lexicographer files and frames from it; or apply an extension to it.", (o, v) => o with { Base = v });
        Switch("--placeholders", "With --base: keep ancestors and heads that have no word, marked GAP!.", o => o with { Placeholders = true });
        Switch("--borrow-glosses", "With --base: give synsets that have no definition the base's gloss.", o => o with { BorrowGlosses = true });
        var requires = Add(new Option<string[]>("--requires") { Description = "Name a lexicon that this one depends on. Repeat it for several.", HelpName = "ID:VERSION" });
        _binders.Add((parsed, options) => options with { Requires = [.. parsed.GetValue(requires) ?? []] });
    }
}
