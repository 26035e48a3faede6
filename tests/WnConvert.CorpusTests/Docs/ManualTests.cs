using System.Diagnostics;
using System.Text.RegularExpressions;
using WnConvert.Tests.Docs;

namespace WnConvert.CorpusTests.Docs;

public sealed partial class ManualTests
{
    public static TheoryData<string> PagesWithCommands => [.. Manual.Pages.Where(page => Commands(page).Count > 0)];

    [SkippableTheory]
    [MemberData(nameof(PagesWithCommands))]
    public void Every_command_on_a_page_runs_and_prints_the_messages_shown(string page)
    {
        using var scratch = Manual.WithSamples();
        List<string> printed = [];
        foreach (string command in Commands(page))
        {
            string script = $"set -o pipefail; wnconvert() {{ dotnet \"$0\" \"$@\"; }}\n{command}";
            var outcome = Peer.Run(
                new ProcessStartInfo(Needs.Program("bash"), ["-c", script, Project.CommandDll])
                {
                    WorkingDirectory = scratch.Folder,
                }
            );

            Assert.True(
                outcome.ExitCode == (command.EndsWith("# exits 1", StringComparison.Ordinal) ? 1 : 0),
                $"{command}\nexited with {outcome.ExitCode}:\n{outcome.Error}"
            );
            printed.AddRange((outcome.Output + outcome.Error).Split('\n'));
        }

        var shown = Manual.Blocks(page, "text").SelectMany(block => block.Split('\n'));
        Assert.Empty(shown.Where(line => Message().IsMatch(line)).Except(printed));
    }

    [Fact]
    public void Every_link_leads_somewhere_and_the_readme_names_every_page()
    {
        static IEnumerable<string> Targets(string page) =>
            RelativeLink()
                .Matches(File.ReadAllText(Project.File(page)))
                .Select(link => Path.GetFullPath(Path.Combine(Project.File(page), "..", link.Groups[1].Value)));

        Assert.All(Manual.Pages.SelectMany(Targets), target => Assert.True(Path.Exists(target), target));
        Assert.Empty(Manual.Pages.Where(page => page != "README.md").Select(Project.File).Except(Targets("README.md")));
    }

    [SkippableFact]
    public void Actionlint_passes_the_workflows() =>
        Peer.Run(Needs.Program("actionlint"), Directory.GetFiles(Project.File(".github/workflows"))).AssertSuccess();

    // The first command of the README is the same program, started through the SDK. Building and packing are checked by .ci/run.
    private static List<string> Commands(string page) =>
        [
            .. Manual
                .Blocks(page, "sh")
                .SelectMany(block =>
                    block
                        .Replace("\\\n", " ", StringComparison.Ordinal)
                        .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                )
                .Select(line =>
                    line.Replace("dotnet run --project src/Cli -c Release --", "wnconvert", StringComparison.Ordinal)
                )
                .Where(line =>
                    !line.StartsWith("dotnet ", StringComparison.Ordinal)
                    && !line.StartsWith("bench/run", StringComparison.Ordinal)
                    && !line.StartsWith('#')
                ),
        ];

    [GeneratedRegex(@"^(wnconvert|passed|failed): |\b(error|warning|note) [A-Z]+[0-9]+: ")]
    private static partial Regex Message();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)(?:#[^)]*)?\)")]
    private static partial Regex RelativeLink();
}
