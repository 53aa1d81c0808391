using CountdownDb.App.Options;
using CountdownDb.App.Queries;
using CountdownDb.App.Setup;

namespace CountdownDb.Tests.Queries;

/// <summary>Which source a plan chooses, and what it takes for instant, in a service that holds its game in memory.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class PlannerTests : IDisposable
{
    private const string Small = "pool=1..3x2,7,9,25,100 size=5 range=50..400";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("large=1 level=5", "the part")]
    [InlineData("large=1 sort=difficulty", "the part")]
    [InlineData("large=1 columns=id,themes", "the part")]
    [InlineData("where=large=1", "memory")]
    [InlineData("large=1 ops=4", "memory")]
    [InlineData("large=1..2 level=5", "memory")]
    public void A_part_is_read_when_it_alone_has_the_ratings_that_are_needed(string options, string expected)
    {
        Workspace workspace = Serve("--results-only", "--large 1 --name one");
        using FindPuzzles find = Find(workspace, options);
        Assert.Equal(
            expected,
            find.Plan.Source switch
            {
                { IsInMemory: true } => "memory",
                { HasAnalysis: true } => "the part",
                _ => "live",
            }
        );
    }

    [Theory]
    [InlineData("level=5", true)]
    [InlineData("level=5 random=true limit=1000", true)]
    [InlineData("sort=difficulty:desc", true)]
    [InlineData("columns=id,method limit=50", true)]
    [InlineData("columns=id,method limit=51", false)]
    [InlineData("sort=themes:desc", false)]
    [InlineData("sort=level:desc,target", false)]
    [InlineData("sort=target cursor=50000", false)]
    [InlineData("tier=hard", false)]
    [InlineData("target=60;70", false)]
    [InlineData("where=peak>target", false)]
    [InlineData("like=1-2-3-7-25:175", false)]
    [InlineData("model=1 level=5", false)]
    public void Only_what_takes_a_moment_passes_the_queue(string options, bool isInstant)
    {
        using FindPuzzles find = Find(Serve(""), options);
        Assert.Equal(isInstant, find.Cost.IsInstant);
    }

    private static FindPuzzles Find(Workspace workspace, string options)
    {
        var given = OptionValues.From(
            $"{Small} {options}".Split(' ').Select(option => option.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1])
        );
        return new FindPuzzles(workspace, SearchOptions.ReadPuzzles(given) with { Page = SearchOptions.ReadPage(given) });
    }

    private Workspace Serve(params string[] builds)
    {
        foreach (string options in builds)
            _sandbox.Run($"build {Sandbox.SmallGame} {options}").Succeeded();

        // This clock stands still, so the cache never looks at the store again behind the test's back.
        var workspace = Workspace.ForService(Service.Settings(_sandbox), new ListLog(), new ManualClock { Now = default });
        workspace.Games.Load(Asked.Game(Small));
        return workspace;
    }
}
