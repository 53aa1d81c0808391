using CountdownDb.Analysis;
using CountdownDb.Files.Components;
using CountdownDb.Files.Printing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using static CountdownDb.Web.Layout.Controls;

namespace CountdownDb.Web.Puzzles;

/// <summary>The first page: criteria as plain controls, whose whole state is in the address.</summary>
internal static class FindPage
{
    private static readonly string[] MoreCriteria =
    [
        "each-tile",
        "contains",
        "without",
        "solvable",
        "distance",
        "peak",
        "solutions",
        "difficulty",
        "technique",
        "primes",
        "no-pairs",
        "perfect",
    ];

    private static readonly (string Name, string Query)[] Presets =
    [
        ("Gentle starters", "large=1&level=1..2&ops=3.."),
        ("Five steps at least", "ops=5.."),
        ("Four large, hard", "large=4&level=5"),
        ("Only one solution", "solutions=1"),
        ("Climb above 10,000", "peak=10000.."),
        ("Impossible by one", "distance=1&ops=5"),
        ("Primes only", "game=primes"),
        ("Every tile above 25", "game=extended&each-tile=26.."),
    ];

    public static void Map(PageRoutes pages) => pages.Get("/", ShowAsync);

    private static async Task<Page> ShowAsync(Call call)
    {
        // In order, the first page would be twenty targets of one dull set. So a person gets a draw unless they sort.
        if (call["sort"] is null && call["random"] is null)
            (call.Defaults["random"], call.Defaults["seed"]) = ("true", "1");

        Html results;
        int? status = null;
        try
        {
            Criteria criteria = Criteria.Read(call.Value);
            var fields = PuzzleFields.Puzzles.Pick(call.Game.HasAnalysis ? "level,technique,solutions" : "operations");
            results = await PuzzleSearch.PuzzlesAsync(call, criteria, fields, found => Results(call, found));
        }
        catch (Exception error) when (Problems.OfUser(error) is var (code, detail))
        {
            (results, status) = ($"<p id=\"count\" class=\"warning\" role=\"status\">{detail}</p>", code);
        }

        return new Page(
            "Find",
            $"""
            <h1>Find puzzles</h1>
            <nav class="presets" aria-label="Usual questions">{Presets.Select(preset =>
                Html.Of($"<a href=\"/?{preset.Query}\">{preset.Name}</a>")
            )}</nav>
            {Form(call)}
            {results}
            <h2>Or solve your own</h2>
            <form method="get" action="/puzzles" class="row">{Text(
                call,
                "text",
                "Tiles and target",
                "25 50 75 100 3 6 → 952"
            )}<button class="plain">Solve</button></form>
            """,
            Status: status
        );
    }

    /// <summary>The same search from its first page, with one value changed.</summary>
    private static string Again(Call call, string name, string? value) =>
        Link("/", [.. Values(call, call.Context.Request.Query.Keys.Except([name, "cursor"])), (name, value)]);

    private static Html Form(Call call) =>
        $"""
            <form method="get" action="/" id="criteria" class="card">
            <div class="fields">
            {Game(call)}
            {Choice(call, "large", "Large tiles", [.. AnyOr("0", "1", "2", "3", "4"), ("1..2", "1 or 2")])}
            {Choice(
                call,
                "level",
                "Level",
                [
                    ("", "any"),
                    ("1", "1, easiest"),
                    ("2", "2"),
                    ("3", "3"),
                    ("4", "4"),
                    ("5", "5, hardest"),
                    ("1..2", "1 or 2"),
                    ("4..5", "4 or 5"),
                ]
            )}
            {Choice(
                call,
                "ops",
                "Steps needed",
                [
                    ("", "any"),
                    ("..2", "2 or fewer"),
                    ("3", "3"),
                    ("4", "4"),
                    ("5", "5"),
                    ("3..", "3 or more"),
                    ("4..", "4 or more"),
                    ("5..", "5 or more"),
                ]
            )}
            {Text(call, "target", "Target", "101-999")}
            {Choice(
                call,
                "sort",
                "Order",
                [
                    ("", "random"),
                    ("tiles", "by tiles"),
                    ("target", "by target"),
                    ("difficulty", "easiest first"),
                    ("difficulty:desc", "hardest first"),
                    ("peak:desc", "highest climb first"),
                ]
            )}
            </div>
            <details{Html.When(
                MoreCriteria.Any(name => call[name] is not null),
                $" open"
            )}><summary>More criteria</summary><div class="fields">
            {Text(call, "each-tile", "Every tile within", "26-100")}
            {Text(call, "contains", "Has the tiles", "75, 100")}
            {Text(call, "without", "Lacks the tiles", "1")}
            {Text(call, "solutions", "Number of solutions", "1")}
            {Choice(call, "technique", "Technique", AnyOr(Techniques.Names))}
            {Choice(call, "distance", "Solvable", [("", "exactly"), ("1", "no, 1 away"), ("1..", "no"), ("0..", "either way")])}
            {Text(call, "peak", "Largest number on the way", "1000+")}
            {Text(call, "difficulty", "Difficulty out of 100", "60-80")}
            {Text(call, "solvable", "Targets the set reaches", "850+")}
            {Tick(call, "primes", "Prime tiles only")}{Tick(call, "no-pairs", "No tile twice")}{Tick(
                call,
                "perfect",
                "The set reaches every target"
            )}
            </div></details>
            {Kept(call, GameChoice.Names.Skip(1))}<button>Find</button>
            </form>
            """;

    private static Html Results(Call call, Found<PuzzleRecord> found) =>
        $"""
        <p id="count" role="status">{found.Note ?? Count(found.Total)}</p>
        {Html.When(found.Rows.Count > 0, $"""
            <ul class="cards found">{found.Rows.Select(puzzle => Html.Of($"""
                <li><a class="card" href="{PuzzlePage.LinkTo(call, puzzle.Puzzle)}">{PackHtml.Board(Wording.BoardOrder(puzzle.Tiles), puzzle.Target)}
                <p class="quiet">{puzzle.Facts()}</p></a></li>
                """))}</ul>
            <p class="row"><a class="button" href="{Link("/packs", Values(call, WrittenRecipe.CriteriaNames))}">Make a pack from these criteria</a>
            {Html.When(found.Cursor is not null, $"<a href=\"{Again(call, "cursor", found.Cursor)}\">Next page</a>")}
            {Html.When(found.Seed is not null, $"<a href=\"{Again(call, "seed", $"{Shuffle.NewSeed()}")}\">Shuffle again</a>")}</p>
            """)}
        """;

    private static string Count(UInt128? total) =>
        total is null ? "These are solved as you ask, so there is no count."
        : total == 1 ? "1 puzzle matches."
        : $"{total:N0} puzzles match.";
}
