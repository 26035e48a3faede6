using System.Text;
using WnConvert.Validation;
using WnConvert.Validation.Engine;
using WnConvert.Validation.Reports;

namespace WnConvert.Tests.Validation;

public sealed class ExplainTests
{
    [Fact]
    public void Every_code_is_listed_and_explained()
    {
        string list = Command.Run("explain").AssertSuccess().Output;

        Assert.Equal(
            DiagnosticCode.All.Select(code => code.Id),
            list.TrimEnd().Split('\n').Select(line => line.Split(' ')[0])
        );
        Assert.All(DiagnosticCode.All, code =>
        {
            string text = Explanations.Of(code.Id);
            Assert.StartsWith($"{code.Id}: {code.Title}\nSeverity: ", text, StringComparison.Ordinal);
            Assert.Contains(code.Remedy, text.Replace('\n', ' '), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_rule_is_explained_with_its_severities_and_both_examples() =>
        Assert.Equal(
            """
            W306: A synset has a blank example
            Severity: warning; error in omw

            An example that is empty or all white space shows as a pair of quotation marks around nothing. Write
            the example, or remove it.

            `wnconvert fix` removes it; if it has metadata, only with `--unsafe`.

            Bad:
                <Synset id="ex-1-n" ili="" partOfSpeech="n">
                  <Example></Example>
                  <Example>she leaned on her spade</Example>
                </Synset>

            Mended:
                <Synset id="ex-1-n" ili="" partOfSpeech="n">
                  <Example>she leaned on her spade</Example>
                </Synset>

            """,
            Command.Run("explain", "w306").AssertSuccess().Output
        );

    [Theory]
    [InlineData("RLE001", "REL001")]
    [InlineData("LOS001", "LOSS001")]
    [InlineData("E404", "W404")]
    [InlineData("404", "W404")]
    [InlineData("REL1", "REL001")]
    public void A_mistyped_code_suggests_the_nearest(string typed, string meant) =>
        Assert.Contains(
            $"Did you mean {meant}?",
            Command.Run("explain", typed).AssertExit(2).Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_manuals_list_of_rules_is_current()
    {
        var page = new StringBuilder(
            """
            # Rules and codes

            <!-- Made from the rules' own text and the catalogue of codes: run the tests with WNCONVERT_UPDATE_DOCS=1. -->

            Every finding has a stable code, and `wnconvert explain CODE` prints its part of this page. A code of one letter and
            three digits means what it means in Python Wn. [Validating](validate.md) says how to choose rules and severities, and
            [Terms](terms.md) explains the words that are used here.

            ## Rules

            A rule that is off is turned on by a profile, by `--select`, or by a severity in the settings file. The last
            column says whether [`fix`](fix.md) can mend its findings.

            | Code | Severity | Fault | Mend |
            |---|---|---|---|

            """
        );
        var rules = RuleCatalogue.Documented.OrderBy(rule => rule.Code.Id, StringComparer.Ordinal).ToList();
        page.AppendJoin("", rules.Select(RowOf));
        page.Append(
            "\n## Other codes\n\nReaders, writers and the other commands report these. `validate` reports those of the format that it reads.\n\n"
        );
        page.Append("| Code | Severity | Fault | What to do |\n|---|---|---|---|\n");
        page.AppendJoin(
            "",
            DiagnosticCode
                .All.Where(code => RuleCatalogue.Find(code) is null)
                .Select(code =>
                    $"| {code.Id} | {Explanations.SeverityOf(code)} | {Cell(code.Title)} | {Cell(code.Remedy)} |\n"
                )
        );
        page.Append(
            "\n## The rules in full\n\nIn an example, the lines marked `-` are the fault and those marked `+` mend it.\n"
        );
        page.AppendJoin(
            "",
            rules.Select(rule =>
                $"""

                    ### {rule.Code.Id}

                    **{Cell(rule.Code.Title)}** ({Explanations.SeverityOf(rule.Code)})

                    {rule.Explanation}
                    {Cell(rule.Code.Remedy)}{(rule.Mending is null ? "" : $" {rule.Mending}")}

                    ```diff
                    {string.Join(
                        '\n',
                        rule.Example.Split('\n').Select(line => line is ['-' or '+', ..] ? line : " " + line)
                    )}
                    ```

                    """
            )
        );

        Generated.AssertCurrent("docs/rules.md", page.ToString());
    }

    private static string RowOf(Rule rule)
    {
        var code = rule.Code;
        string mend = ReportParts.NameOf(rule.Mending?.Kind ?? FixKind.None) ?? "";
        string link = $"[{code.Id}](#{code.Id.ToLowerInvariant()})";
        return $"| {link} | {Explanations.SeverityOf(code)} | {Cell(code.Title)} | {mend} |\n";
    }

    private static string Cell(string text) =>
        string.Concat(text.Select(c => c is '|' or '<' or '\\' or '*' or '_' or '[' ? $"\\{c}" : $"{c}"));
}
