using System.Text.RegularExpressions;
using CountdownDb.Cli.Running;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Web.Api;
using CountdownDb.Web.Layout;

namespace CountdownDb.Tests.Notation;

[Trait(TestTier.Name, TestTier.Unit)]
public class VoiceTests
{
    [Fact]
    public void Each_front_end_words_one_problem_in_its_own_way()
    {
        using var control = Asked.Control();
        var why = new EmptyResult(
            new GameCatalog(),
            QueryPlanner.Plan(new CountQuery(QueryFilter.OfSets(new(Asked.Game()), Asked.Criteria("each-tile=26.."))), null),
            control
        ).Explain();
        Assert.StartsWith(
            "No set of the game standard meets '--each-tile 26..'. Try --game extended, which",
            why.In(CommandLineVoice.Instance)
        );
        Assert.StartsWith("No set of the game standard meets 'each-tile=26..'. Try game=extended, which", ApiVoice.Say(why));
        Assert.StartsWith(
            "No set of the game standard meets 'Every tile within: 26 or more'. Try the game “any tiles to 100”, which",
            PageVoice.Say(why)
        );
    }

    [Fact]
    public void The_users_own_text_is_never_reworded()
    {
        var problem = Assert.Throws<InputException>(() => PuzzleFields.Operations.Criterion.Parse("--large 2..3"));
        Assert.Equal(ProblemCode.BadValue, problem.Code);
        Assert.Equal(
            "“Steps needed” cannot be '--large 2..3': give a whole number or a range, such as 4, 2-5 or 3+.",
            PageVoice.Say(problem.Said)
        );
    }

    [Fact]
    public void The_command_line_has_every_remedy_and_a_page_names_no_flag()
    {
        foreach (var remedy in Enum.GetValues<Remedy>())
        {
            var advice = remedy.Joined(", or ", about: $"{GameOptions.Size.Is(4)}");
            Assert.StartsWith(", or ", advice.In(CommandLineVoice.Instance));
            Assert.DoesNotMatch(Service.Jargon, PageVoice.Say(advice));
            Assert.DoesNotContain("--", ApiVoice.Say(advice));
        }
    }

    /// <summary>Help for an option may speak of commands, and a released output field holds flags.</summary>
    [Fact]
    public void No_message_below_the_front_ends_mentions_a_flag_or_a_command()
    {
        string[] projects = ["Core", "Packs", "Store", "Files", "Documents", "Worker", "App", "Library"];
        var lines = projects
            .SelectMany(project => Directory.GetFiles(Repository.PathOf($"src/CountdownDb.{project}"), "*.cs", SearchOption.AllDirectories))
            .Where(file => !Regex.IsMatch(file, @"[/\\]obj[/\\]|Options\.cs$|Voice\.cs$"))
            .SelectMany(File.ReadLines)
            .ToList();
        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.DoesNotMatch(@"^[^/]*""[^""]*( --[a-z]|'countdowndb |'pack [a-z]+')", line));
    }
}
