using CountdownDb.Analysis;
using CountdownDb.Files.Components;
using CountdownDb.Files.Printing;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Puzzles;

/// <summary>One puzzle: its hints and solutions, and the map of every target from its tiles.</summary>
internal static class PuzzlePage
{
    private const int ListedSolutions = 50;
    private const int MappedTargets = 1_000;

    public static void Map(PageRoutes pages)
    {
        pages.Get("/puzzles", call => Task.FromResult(Page.Redirect(LinkTo(call, PuzzleText.ParseWhole(call["text"] ?? "")))));
        pages.Get("/puzzles/{id}", call =>
        {
            Puzzle puzzle = PuzzleText.ParseWhole(call.Route("id"));
            return call.SolveAsync(
                search => Show(call, PuzzleSearch.Look(call, puzzle, call.Game.Rules, search.Token)),
                PuzzleSearch.IsLight(puzzle, call.Game.Rules) && puzzle.Target < MappedTargets
            );
        });
    }

    public static string LinkTo(Call call, Puzzle puzzle) =>
        Controls.Link($"/puzzles/{puzzle.Id}", Controls.Values(call, GameChoice.Names));

    private static Page Show(Call call, PuzzleRecord puzzle)
    {
        ValueAnalysis? analysis = puzzle.Analysis;
        string Equation(Expression expression) => $"{ExpressionWriter.ForPrint(expression.ToString())} = {puzzle.Nearest}";
        return new Page(
            $"{puzzle.Target} from {puzzle.Tiles}",
            $"""
            <h1>{puzzle.Target} from {puzzle.Tiles}</h1>
            <div class="large">{PackHtml.Board(Wording.BoardOrder(puzzle.Tiles), puzzle.Target)}</div>
            <p>{puzzle.Facts()}{(puzzle.Difficulty is { } difficulty ? $" · difficulty {difficulty} of 100" : "")}</p>
            <p><a class="button" href="{Controls.Link("/studio/play", [("puzzle", puzzle.Puzzle.Id), .. Controls.Values(call, GameChoice.Names)])}">Play it in the studio</a></p>
            <div class="cards">
            {Html.When(analysis is not null, $"""
                <section class="card"><h2>Hints</h2>{(Hints.For(puzzle.Target, analysis?.Method) ?? []).Select(Hint)}</section>
                """)}
            <section class="card"><h2>Solutions</h2>
            <details><summary>{(analysis is null ? "Step by step" : "The likely method")}</summary>
            {PackHtml.Working(Wording.Miss(puzzle.Target, puzzle.Nearest), puzzle.MainSteps())}</details>
            <details><summary>The shortest</summary><p><b>{Equation(puzzle.Simplest)}</b></p></details>
            {Html.When(analysis is not null, $"""
                <details><summary>{(analysis?.Count > ListedSolutions ? $"The easiest {ListedSolutions} of {analysis.Count:N0}" : "All, easiest first")}</summary>
                <ol>{Html.Items(analysis?.Solutions.Take(ListedSolutions).Select(solution => Equation(solution.Expression)) ?? [])}</ol></details>
                """)}
            </section></div>
            {TargetMap(call, puzzle)}
            """
        );
    }

    private static Html TargetMap(Call call, PuzzleRecord puzzle)
    {
        // A long range is shown a thousand targets at a time, round this one.
        NumberRange targets =
            call.Game.Targets.Contains(puzzle.Target) && call.Game.TargetCount <= MappedTargets
                ? call.Game.Targets
                : new NumberRange(
                    Math.Max(1, puzzle.Target / MappedTargets * MappedTargets),
                    (puzzle.Target / MappedTargets * MappedTargets) + MappedTargets - 1
                );
        if (puzzle.Tiles.Count > Limits.PeakTiles || (puzzle.Set.Rules.HasSquares && puzzle.Tiles.Count > 6))
            return Html.None;
        bool isRated = puzzle.Level is not null;
        IEnumerable<PuzzleRecord> all = PuzzleBatch.WholeRange(
            puzzle.Tiles,
            targets,
            puzzle.Set.Rules,
            withAnalysis: true,
            puzzle.Set.Cancellation
        );
        return $"""
            <h2>Every target from these tiles</h2>
            <p class="legend">{Enumerable.Range(1, DifficultyModel.Levels).Select(level =>
                Html.Of(
                    $"<span class=\"level-{level}\">{Shade(level, isRated)}</span>"
                )
            )}<span class="level-0">impossible</span></p>
            <nav class="map" aria-label="Targets">{all.Select(other => Cell(call, other, other.Target == puzzle.Target))}</nav>
            """;
    }

    private static Html Cell(Call call, PuzzleRecord puzzle, bool isShown)
    {
        int shade = !puzzle.IsSolvable ? 0 : puzzle.Level ?? Math.Clamp(puzzle.Operations - 2, 1, DifficultyModel.Levels);
        string words =
            shade == 0 ? "impossible"
            : puzzle.Level is null ? Plural.Of(puzzle.Operations, "step")
            : $"level {shade}";
        return $"""<a class="level-{shade}" href="{LinkTo(call, puzzle.Puzzle)}" title="{words}"{Html.When(isShown, $" aria-current=\"page\"")}>{puzzle.Target}</a>""";
    }

    private static Html Hint(string hint, int at) => $"<details><summary>Hint {at + 1}</summary><p>{hint}</p></details>";

    // A game with no ratings is shaded by its steps.
    private static string Shade(int level, bool isRated) =>
        isRated ? $"level {level}" : $"{level + 2} steps{level switch { 1 => " or fewer", DifficultyModel.Levels => " or more", _ => "" }}";
}
