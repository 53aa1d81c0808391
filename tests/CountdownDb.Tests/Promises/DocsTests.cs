using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using CountdownDb.Cli;
using CountdownDb.Files.Recipes;
using CountdownDb.Packs.Recipes;

namespace CountdownDb.Tests.Promises;

/// <summary>What can be checked of the manual without a shell. <see cref="ExampleTests"/> runs its console blocks.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public class DocsTests
{
    public static TheoryData<string> Pages => [.. DocPage.All.Select(page => page.Name)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_its_heading(string page) =>
        Assert.All(Regex.Matches(new DocPage(page).Text, @"\]\((?!https?:)([^)#]*)#?([^)]*)\)"), link =>
        {
            (string file, string anchor) = (link.Groups[1].Value, link.Groups[2].Value);
            string target = file.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), file);
            Assert.True(Path.Exists(Repository.PathOf(target)), link.Value);
            Assert.True(anchor.Length == 0 || new DocPage(target).Anchors.Contains(anchor), link.Value);
        });

    /// <summary>A blank line ends a table, and the rows after it would be shown as running text.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_row_of_a_table_stands_under_its_heading(string page) =>
        Assert.Empty(Regex.Matches(new DocPage(page).Text, @"(?m)^\n\|.*\n(?!\| ---)").Select(row => row.Value));

    /// <summary>A command in an sh block takes too long or needs a server, so it is only parsed.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Commands_that_are_not_run_can_be_parsed(string page)
    {
        const string Command = @"(?m)^(?:countdowndb|dotnet run .*Cli --) (.*?)(?: +[#>] .*)?$";
        Assert.All(new DocPage(page).Blocks("sh").SelectMany(block => Regex.Matches(block, Command)), command =>
            Assert.Empty(CommandTree.Commands().Parse([.. CommandLineParser.SplitCommandLine(command.Groups[1].Value)]).Errors)
        );
    }

    [Fact]
    public void The_recipes_can_be_read()
    {
        string[] recipes = [.. DocPage.All.SelectMany(page => page.Blocks("jsonc")).Where(json => json.Contains("\"rounds\""))];
        Assert.NotEmpty(recipes);
        Assert.All(recipes, json =>
            Assert.NotEmpty(Recipe.Resolve(RecipeFile.Parse(json, "the docs"), RecipeChoice.Empty, Asked.WholeGame).Rounds)
        );
    }

    [Fact]
    public void The_SQL_gives_rows()
    {
        using var sandbox = Sandbox.ReadingStandardGame();
        string[] queries = [.. DocPage.All.SelectMany(page => page.Blocks("sql"))];
        Assert.NotEmpty(queries);
        Assert.All(queries, sql => Assert.NotEmpty(sandbox.Sql<dynamic>(sql)));
    }
}
