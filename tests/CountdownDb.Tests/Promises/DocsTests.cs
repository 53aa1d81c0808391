using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using CountdownDb.Cli;
using CountdownDb.Cli.Running;
using CountdownDb.Files.Recipes;
using CountdownDb.Packs.Recipes;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Promises;

/// <summary>
/// A console block is run, and must print what it shows. A command in an sh block takes too long or needs a server,
/// so it is only parsed.
/// </summary>
public class DocsTests
{
    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(file => $"docs/{Path.GetFileName(file)}")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_and_links_of_a_page_work(string page)
    {
        using var sandbox = Sandbox.WithStandardGame();
        Assert.All(Blocks(page, "sql"), sql => Assert.NotEmpty(sandbox.Sql<dynamic>(sql)));
        RunExamples(page, command => Tool.Shell(sandbox, $"set -o pipefail; {command}"));
        foreach (
            Match command in Blocks(page, "sh")
                .SelectMany(block => Regex.Matches(block, @"(?m)^(?:countdowndb|dotnet run .*Cli --) (.*?)(?: +[#>] .*)?$"))
        )
            Assert.Empty(CommandTree.Commands().Parse([.. CommandLineParser.SplitCommandLine(command.Groups[1].Value)]).Errors);
        Assert.All(Blocks(page, "jsonc").Where(json => json.Contains("\"rounds\"")), json =>
            Assert.NotEmpty(Recipe.Resolve(RecipeFile.Parse(json, page), _ => null, new GameCatalog()).Rounds)
        );
        Assert.All(Regex.Matches(Repository.Read(page), @"\]\((?!https?:)([^)#]+)"), link =>
            Assert.True(Path.Exists(Path.Combine(Repository.PathOf(page), "..", link.Groups[1].Value)), link.Value)
        );
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/packs.md")]
    public void The_examples_for_newcomers_work_in_PowerShell(string page)
    {
        string powerShell = Repository.Require("PowerShell", ["pwsh", "pwsh.exe"]);
        using var sandbox = Sandbox.WithStandardGame();

        // Windows has no head, grep or printf, so only the program is on the path.
        RunExamples(page, command =>
        {
            string script = $"$ErrorActionPreference = 'Stop'; $env:PATH = $env:ONLY_PATH; {command}; exit $LASTEXITCODE";
            string[] words = [powerShell, "-NoProfile", "-NonInteractive", "-Command", script];
            using var tool = Tool.Start(
                sandbox,
                words,
                ("ONLY_PATH", AppContext.BaseDirectory),
                ("COUNTDOWNDB_DB", sandbox.Db),
                ("POWERSHELL_TELEMETRY_OPTOUT", "1")
            );
            return tool.Wait();
        });
    }

    [Fact]
    public void The_examples_in_the_help_run()
    {
        using var sandbox = Sandbox.WithStandardGame();
        var examples = InterfaceTests
            .AllCommands(CommandTree.Commands())
            .OfType<ToolCommand>()
            .Where(command => command.Name is not ("serve" or "worker"))
            .SelectMany(command => command.Examples);
        Assert.All(examples, example => Tool.Shell(sandbox, $"countdowndb {example}").Succeeded());
    }

    [Fact]
    public void The_library_example_is_this_code_and_prints_what_it_says()
    {
        var console = new StringWriter { NewLine = "\n" };
        LibraryExample(console);
        Assert.Equal(Blocks("docs/library.md", "text").Single(), console.ToString());
        string here = Repository.Read("tests/CountdownDb.Tests/Promises/DocsTests.cs");
        Assert.All(Blocks("docs/library.md", "csharp").Single().Split('\n').Skip(1), line =>
            Assert.Contains(line.Replace("Console.", "console."), here)
        );
    }

    private static void RunExamples(string page, Func<string, Outcome> run)
    {
        var examples = Blocks(page, "console").SelectMany(block => Regex.Matches(block, @"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)"));
        foreach (Match example in examples)
        {
            string output = run(example.Groups[1].Value).Succeeded().Output;
            if (example.Groups[2].Length > 0)
                Assert.Equal(example.Groups[2].Value, output.ReplaceLineEndings("\n"));
        }
    }

    private static void LibraryExample(TextWriter console)
    {
        var puzzle = new Puzzle([3, 6, 25, 50, 75, 100], 952);
        Solution best = Solver.Solve(puzzle);
        console.WriteLine($"{best.Nearest} in {best.Operations} steps: {best.Expression}");

        Verdict verdict = AnswerChecker.Check(puzzle, "(6 + 3) x 100 = 900, plus 50");
        console.WriteLine(verdict.IsValid ? $"{verdict.Value} scores {verdict.Points}" : verdict.Reason);

        console.WriteLine(Solver.Solve(new Puzzle([1, 3, 4, 8], 24), new SolveRules { MinUsed = 4 }).Expression);
    }

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex
            .Matches(Repository.Read(page), $"^```{language}\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(block => block.Groups[1].Value);
}
