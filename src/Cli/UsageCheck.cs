using System.CommandLine.Parsing;
using WnConvert.Cli.Help;
using WnConvert.Model.Diagnostics;

namespace WnConvert.Cli;

/// <summary>Turns what the parser could not place into one message that says what to type instead.</summary>
internal static class UsageCheck
{
    public static void ThrowIfFaulty(ParseResult parsed)
    {
        if (parsed.Action is HelpPage)
        {
            return;
        }

        var command = parsed.CommandResult.Command;
        string? fault = UnknownOption(parsed) ?? UnknownCommand(parsed) ?? ParserFault(parsed);
        if (fault is not null)
        {
            throw new UsageException($"{fault} See {HelpPage.PathOf(command)} --help.");
        }
    }

    // The parser takes an unknown option for one more input.
    private static string? UnknownOption(ParseResult parsed)
    {
        var literal = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        var loose = parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        if (loose.Except(literal).FirstOrDefault(LooksLikeOption) is not { } word)
        {
            return null;
        }

        string typed = word.Split('=')[0];
        string fault = $"There is no option {Wording.Quote(typed)}.";
        if (typed[0] != '-')
        {
            return $"{fault} Type plain hyphens in place of its dash.";
        }

        var options = parsed.CommandResult.Command.Options.Where(option => !option.Hidden);
        var names = options.Select(option => option.Name).ToList();
        var longer = names.FindAll(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase));
        return longer is [var meant] ? $"{fault} Did you mean {meant}?" : fault + Wording.Suggest(typed, names);
    }

    // A word processor turns the hyphens of a copied command into a dash.
    private static bool LooksLikeOption(string word) =>
        word is ['-', _, ..] || (word is ['–' or '—', _, ..] && !Path.Exists(word));

    private static string? UnknownCommand(ParseResult parsed)
    {
        var names = parsed.CommandResult.Command.Subcommands.Select(subcommand => subcommand.Name).ToList();
        return names.Count > 0 && parsed.UnmatchedTokens is [var word, ..]
            ? UsageException.Unknown("command", word, names).Message
            : null;
    }

    private static string? ParserFault(ParseResult parsed)
    {
        if (parsed.Errors is not [var error, ..])
        {
            return null;
        }

        var command = parsed.CommandResult.Command;
        if (error.SymbolResult is OptionResult { Option: var option } given && OptionValues.TakesValue(option))
        {
            return ValueFault(option, given.Tokens);
        }

        if (parsed.UnmatchedTokens is [var extra, ..])
        {
            return $"{Wording.Quote(extra)} is one argument too many for: {HelpPage.UsageOf(command)}.";
        }

        if (error.SymbolResult is ArgumentResult { Tokens.Count: 0 } missing)
        {
            return $"{missing.Argument.Name} is missing in: {HelpPage.UsageOf(command)}.";
        }

        string commands = string.Join(", ", command.Subcommands.Select(subcommand => subcommand.Name));
        return commands.Length > 0 ? $"Name one of the commands {commands}." : error.Message;
    }

    private static string ValueFault(Option option, IReadOnlyList<Token> values)
    {
        if (values.Count == 0)
        {
            return $"{option.Name} needs a value: {OptionValues.NameOf(option)}.";
        }

        if (values.Count > option.Arity.MaximumNumberOfValues)
        {
            return $"{option.Name} can be given only once.";
        }

        // A value with no choices can be wrong only where a number is expected.
        string choices = string.Join(", ", OptionValues.Of(option));
        return $"{option.Name} cannot be {Wording.Quote(values[0].Value)}. "
            + (choices.Length > 0 ? $"Use {choices}." : "Give a whole number.");
    }
}
