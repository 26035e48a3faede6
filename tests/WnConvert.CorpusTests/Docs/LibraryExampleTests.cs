using System.Diagnostics;
using WnConvert.Tests.Docs;

namespace WnConvert.CorpusTests.Docs;

public sealed class LibraryExampleTests
{
    [Fact]
    public void The_examples_compile_against_the_public_surface_and_print_what_the_manual_says()
    {
        using var scratch = Manual.WithSamples();
        scratch.Write("Program.cs", AsOneProgram(Manual.Blocks("docs/library.md", "csharp")));
        var libraries = Directory
            .GetFiles(AppContext.BaseDirectory, "WnConvert.*.dll")
            .Where(path => Path.GetFileName(path).Split('.')[1] is "Model" or "Converters" or "Validation");
        scratch.Write(
            "example.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <UseSharedCompilation>false</UseSharedCompilation>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{string.Join(';', libraries)}" />
              </ItemGroup>
            </Project>
            """
        );

        var outcome = Peer.Run(
                new ProcessStartInfo("dotnet", ["run", "--disable-build-servers"]) { WorkingDirectory = scratch.Folder }
            )
            .AssertSuccess();

        Assert.Equal(string.Concat(Manual.Blocks("docs/library.md", "text")), outcome.Output.ReplaceLineEndings("\n"));
    }

    // A build takes seconds, so the examples share one. Each gets a scope of its own.
    private static string AsOneProgram(IEnumerable<string> examples)
    {
        static bool IsImport(string line) => line.StartsWith("using WnConvert", StringComparison.Ordinal);

        var lines = examples.SelectMany(example => $"{{\n{example}}}".Split('\n')).ToList();
        return string.Join('\n', [.. lines.Where(IsImport).Distinct(), .. lines.Where(line => !IsImport(line))]);
    }
}
