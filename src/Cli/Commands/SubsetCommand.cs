using WnConvert.Cli.Arguments;

namespace WnConvert.Cli.Commands;

internal static class SubsetCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = ArgumentSet.Inputs();
        var command = new ExampleCommand(
            "subset",
            "Write a part of a wordnet that stands alone.",
            "wnconvert subset dict --under 'dog%1:05:00::' -o dogs.xml"
        )
        {
            inputs,
        };
        var arguments = new ArgumentSet(command, terminal);
        Option<T> Add<T>(string name, string? valueName, string description) =>
            arguments.Add(new Option<T>(name) { Description = description, HelpName = valueName });

        var output = arguments.Output("The file, folder or .zip to write. Default: standard output.");
        var under = Add<string[]>("--under", "SYNSET", "Take this synset (a word, id, ILI or key) and all below it.");
        var words = Add<string?>("--words", "FILE", "Take the synsets of the words in this file, one on each line.");
        var synsets = Add<string?>("--synsets", "FILE", "Take the synsets whose ids or ILIs are in this file.");
        var partsOfSpeech = Add<string[]>("--pos", "POS", "Take only these parts of speech, such as n,v.");
        var lexfiles = Add<string[]>("--lexfile", "NAME", "Take only these lexicographer files, such as noun.animal.");
        var noAncestors = Add<bool>("--no-ancestors", null, "Leave out ancestors, and the heads of satellites.");
        noAncestors.Arity = ArgumentArity.Zero;
        arguments.Reading().Writing().Metadata().Linking().Diagnostics().FormatOptions(writing: true);
        command.SetAction(parsed =>
        {
            var subset = new SubsetOptions
            {
                Under = [.. parsed.GetValue(under) ?? []],
                Words = parsed.GetValue(words),
                Synsets = parsed.GetValue(synsets),
                PartsOfSpeech = ArgumentSet.SplitList(parsed.GetValue(partsOfSpeech)),
                Lexfiles = ArgumentSet.SplitList(parsed.GetValue(lexfiles)),
                OmitAncestors = parsed.GetValue(noAncestors),
            };
            var options = arguments.Bind(parsed);
            var result = Converter.Subset(parsed.GetRequiredValue(inputs), parsed.GetValue(output), subset, options);
            return arguments.Finish(parsed, result);
        });
        return command;
    }
}
