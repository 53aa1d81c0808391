using CountdownDb.Files.Components;
using CountdownDb.Files.Printing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using CountdownDb.Web.Puzzles;
using static CountdownDb.Web.Layout.Controls;

namespace CountdownDb.Web.Studio;

/// <summary>The board, the clock and the scoring. The page with the clock is made without the answer, so it cannot hold it.</summary>
internal static class StudioPages
{
    private const int Seconds = 30;

    private static readonly string[] Scores = ["score1", "score2"];

    public static void Map(PageRoutes pages)
    {
        pages.Get("/studio", call => Task.FromResult(Choose(call)));
        pages.Get("/studio/deal", DealAsync);
        pages.Get("/studio/play", call => Task.FromResult(Play(call, StudioRound.Read(call))));
        pages.Post("/studio/reveal", call =>
            StudioRound.Read(call) is { Puzzle: { } puzzle } round
                ? call.SolveAsync(
                    search => Reveal(call, round, PuzzleSearch.Look(call, puzzle, round.Rules, search.Token)),
                    PuzzleSearch.IsLight(puzzle, round.Rules)
                )
                : throw new InputException("Call the number of large tiles first.")
        );
    }

    private static Page Choose(Call call)
    {
        (string, string)[] packs =
        [
            .. call.Services.Packs.List(namedOnly: true).Select(pack => pack.Name).Reverse().Select(name => (name, name)),
        ];
        return new Page(
            "Studio",
            $"""
            <h1>Studio</h1>
            <p>A full-screen board with the {Seconds}-second clock. Type in each contestant's answer, and it does the judging and keeps the score.</p>
            <div class="cards">
            <form method="get" action="/studio/play" class="card"><h2>Play a pack</h2>{(packs.Length == 0
                ? Html.Of($"<p><a href=\"/packs\">Create a pack</a> first.</p>")
                : Html.Of($"<div class=\"fields\">{Choice(call, "pack", "Pack", packs)}{Text(call, "episode", "From episode", "1")}</div><button>Play</button>"))}</form>
            <form method="get" action="/studio/deal" class="card"><h2>Deal at random</h2>
            <div class="fields">{Game(call)}{Choice(call, "large", "Large tiles", AnyOr("0", "1", "2", "3", "4"))}
            {Choice(call, "level", "Level", AnyOr("1", "2", "3", "4", "5"))}</div>
            <button>Deal</button></form>
            </div>
            """
        );
    }

    private static Task<Page> DealAsync(Call call) =>
        call.SolveAsync(search =>
        {
            // A casual round must not give away a puzzle that is waiting in a pack.
            HashSet<string> used = call.Services.Packs.UsedPuzzles();
            Criteria criteria = Criteria.Read(call.Value);
            using IStoredGame stored = call.Services.Games.Open(call.Game);
            Puzzle puzzle = new PuzzleFinder(call.Game, criteria, stored, search)
                .Shuffled(Shuffle.NewSeed(), 1)
                .Select(record => record.Puzzle)
                .FirstOrDefault(drawn => !used.Contains(drawn.Id))
                ?? throw new InputException(
                    new EmptyResult(call.Services.Settings.Catalog, call.Game, criteria, stored, search).Explain("puzzle")
                );
            return Page.Redirect(
                Link("/studio/play", [("puzzle", puzzle.Id), .. Values(call, ["large", "level", .. Scores, .. GameChoice.Names])])
            );
        });

    private static Page Play(Call call, StudioRound round) =>
        Board(
            call,
            round,
            [0, 0],
            round.Puzzle is null
                ? Html.Of(
                    $"""
            <section class="call"><h2>How many large?</h2>
            <p class="row">{Enumerable.Range(0, Recipe.MostLarge + 1).Select(pick => Html.Of(
                $"<a class=\"button\" href=\"{Link("/studio/play", [("pick", $"{pick}"), .. Values(call, ["pack", "at", "episode", .. Scores])])}\">{pick} large</a>"))}</p></section>
            """
                )
                : Html.Of(
                    $"""
                    <div class="clock" data-seconds="{Seconds}"><span role="timer" aria-label="Seconds left">{Seconds}</span>
                    <button type="button" id="start" autofocus>Start the clock</button><span class="unseen" role="status"></span></div>
                    <form method="post" action="/studio/reveal">{Secret(call)}{Kept(call, [.. StudioRound.Names, "episode", .. Scores])}
                    <div class="answers">{Text(call, "answer1", "Contestant 1's answer")}{Text(
                        call,
                        "answer2",
                        "Contestant 2's answer"
                    )}</div>
                    <button>Score and reveal</button></form>
                    """
                )
        );

    private static Page Reveal(Call call, StudioRound round, PuzzleRecord puzzle)
    {
        CheckRecord[] checks = CheckRecord.Round(puzzle, [call["answer1"] ?? "", call["answer2"] ?? ""]);
        int[] won = [.. checks.Select(check => check.Awarded)];
        IEnumerable<(string, string?)> scores = round.EndsEpisode
            ? []
            : Scores.Select((name, at) => (name, (string?)$"{Score(call, at) + won[at]}"));
        string? next = round.Next is null
            ? null
            : round.Next + Link("", scores).Replace('?', round.Next.Contains('?', StringComparison.Ordinal) ? '&' : '?');
        return Board(
            call,
            round,
            won,
            $"""
            <div class="answers">{checks.Select((check, at) => Html.Of($"""
                <section class="card"><h2>Contestant {at + 1} scores {check.Awarded}</h2>
                {(check.Answer.Length == 0 ? Html.Of($"<p>No answer.</p>") : Html.Of($"<p class=\"typed\">{check.Answer}</p><p>{check.Describe()}</p>"))}</section>
                """))}
            <section class="card" id="solution"><h2>The solution</h2>
            {PackHtml.Working(Wording.Miss(puzzle.Target, puzzle.Nearest), round.Saved?.MainSteps() ?? puzzle.MainSteps())}</section></div>
            <p>{(next is null ? Html.Of($"That was the last round.")
                : Html.Of($"<a class=\"button\" href=\"{next}\" autofocus>{(round.EndsEpisode ? "Next episode" : "Next round")}</a>"))}</p>
            """
        );
    }

    private static int Score(Call call, int contestant) => call.Number(Scores[contestant], 0, 1_000_000) ?? 0;

    private static Page Board(Call call, StudioRound round, int[] won, Html below) =>
        new(
            round.Heading,
            $"""
            <div class="bar"><h1>{round.Heading}</h1>
            <p id="score">Score <b>{Score(call, 0) + won[0]} – {Score(call, 1) + won[1]}</b></p>
            <p class="row"><button type="button" class="plain" id="full-screen">Full screen</button><a href="/studio">Leave</a></p></div>
            {(round.Puzzle is { } puzzle ? PackHtml.Board(Wording.BoardOrder(puzzle.Set), puzzle.Target) : Html.None)}
            {Html.When(round.Rules.HasSquares, $"<p>Numbers up to {round.Rules.Squares:N0} may be squared.</p>")}
            {below}
            """,
            IsStudio: true
        );
}
