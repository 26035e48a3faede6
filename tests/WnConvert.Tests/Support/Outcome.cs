namespace WnConvert.Tests.Support;

/// <summary>How a command ended, and what it printed.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public Outcome AssertSuccess() => AssertExit(0);

    public Outcome AssertExit(int expected)
    {
        Assert.True(ExitCode == expected, $"Exit code {ExitCode}, not {expected}.\n{Start(Error)}\n{Start(Output)}");
        Assert.DoesNotContain("internal error", Error, StringComparison.Ordinal);
        return this;
    }

    private static string Start(string text) => text.Length > 3000 ? text[..3000] : text;
}
