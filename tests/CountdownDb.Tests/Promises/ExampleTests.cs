using System.Text.RegularExpressions;
using CountdownDb.Cli.Running;

namespace CountdownDb.Tests.Promises;

/// <summary>
/// Runs the manual's console blocks, which must print what they show, and the examples in the help. The programs in
/// library.md are built and run against the packages, by .ci/library-check.
/// </summary>
[Trait(TestTier.Name, TestTier.System)]
public class ExampleTests
{
    private const string EndOfExample = "end of example";

    public static TheoryData<string> PagesWithExamples => [.. DocPage.All.Where(page => page.Examples.Count > 0).Select(page => page.Name)];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void The_examples_of_a_page_print_what_it_shows(string page)
    {
        using var sandbox = Sandbox.WithStandardGame();
        foreach ((string command, string shown) in new DocPage(page).Examples)
            AssertPrints(shown, RunInShell(sandbox, command));
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/packs.md")]
    public void The_examples_for_newcomers_work_in_PowerShell(string page)
    {
        string powerShell = OutsideProgram.Find("PowerShell", ["pwsh", "pwsh.exe"]);
        using var sandbox = Sandbox.WithStandardGame();

        var examples = new DocPage(page).Examples;

        // Windows has no head, grep or printf, so only the program is on the path.
        string script =
            "$ErrorActionPreference = 'Stop'; $env:PATH = $env:ONLY_PATH\n"
            + string.Concat(
                examples.Select(example => $"{example.Command}; if ($LASTEXITCODE) {{ exit $LASTEXITCODE }}; '{EndOfExample}'\n")
            );
        using var tool = Tool.Start(
            sandbox,
            [powerShell, "-NoProfile", "-NonInteractive", "-Command", script],
            ("ONLY_PATH", Path.GetDirectoryName(Tool.Program)),
            ("COUNTDOWNDB_DB", sandbox.Db),
            ("POWERSHELL_TELEMETRY_OPTOUT", "1")
        );
        string[] outputs = tool.Wait().Succeeded().Output.ReplaceLineEndings("\n").Split($"{EndOfExample}\n");
        Assert.Equal(examples.Count + 1, outputs.Length);
        Assert.All(examples.Zip(outputs), pair => AssertPrints(pair.First.Shown, pair.Second));
    }

    [Fact]
    public void The_examples_in_the_help_run()
    {
        using var sandbox = Sandbox.WithStandardGame();
        var examples = ReferencePage
            .Commands.OfType<ToolCommand>()
            .Where(command => command.Name is not ("serve" or "worker"))
            .SelectMany(command => command.Examples);
        Assert.All(examples, example => RunInShell(sandbox, $"countdowndb {example}"));
    }

    private static void AssertPrints(string shown, string output)
    {
        if (shown.Length > 0)
            Assert.Equal(shown, output.ReplaceLineEndings("\n"));
    }

    /// <summary>A new process compiles for a second or two. So where bash has only to split a command into words, it runs in this one.</summary>
    private static string RunInShell(Sandbox sandbox, string command)
    {
        if (!Regex.IsMatch(command, @"^countdowndb (""[^""]*""|[^""|<>;&])*$"))
            return Tool.Shell(sandbox, $"set -o pipefail; {command}").Succeeded().Output;

        string[] words = Tool.Shell(sandbox, $"countdowndb() {{ printf '%s\\0' \"$@\"; }}; {command}").Succeeded().Output.Split('\0')[..^1];
        string[] store = words.Contains("--db") ? [] : ["--db", sandbox.Db];
        string[] filesBefore = Directory.GetFileSystemEntries(Environment.CurrentDirectory);
        string output = Sandbox.Run([.. WithPathsInSandbox(sandbox, words), .. store]).Succeeded().Output;

        // A file that was left in the folder that all tests share would break another test, or the next run.
        Assert.Empty(Directory.GetFileSystemEntries(Environment.CurrentDirectory).Except(filesBefore));
        return output;
    }

    /// <summary>A path is a word with an extension, or what follows --out, which may name a folder.</summary>
    private static IEnumerable<string> WithPathsInSandbox(Sandbox sandbox, string[] words)
    {
        for (int i = 0; i < words.Length; i++)
        {
            bool isPath = Regex.IsMatch(words[i], @"^[\w-]+\.[a-z]+$") || (i > 0 && words[i - 1] == "--out");
            yield return isPath ? sandbox.PathOf(words[i]) : words[i];
        }
    }
}
