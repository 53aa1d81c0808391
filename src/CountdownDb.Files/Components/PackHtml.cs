using CountdownDb.Files.Printing;
using CountdownDb.Packs;

namespace CountdownDb.Files.Components;

/// <summary>A pack as HTML, with each answer folded away.</summary>
internal static class PackHtml
{
    public static void Write(Stream output, Pack pack, Copy copy) =>
        HtmlFile.Write(
            output,
            pack.Title,
            $"""
            <p class="quiet">{Wording.Rules(pack)}</p>
            {Episodes(pack.Puzzles, puzzle => copy == Copy.Contestant ? Html.None : Answers(puzzle))}
            """
        );

    /// <summary>A card for each puzzle, with something of the caller's below the tiles.</summary>
    public static IEnumerable<Html> Episodes(IEnumerable<PackPuzzle> puzzles, Func<PackPuzzle, Html> below) =>
        puzzles
            .GroupBy(puzzle => puzzle.Episode)
            .Select(episode =>
                Html.Of(
                    $"""
            <h2 id="episode-{episode.Key}">Episode {episode.Key}</h2>
            <div class="cards">{episode.Select(puzzle => Html.Of($"""
                <article class="card"><h3>{puzzle.Heading()}</h3>{Board(puzzle.BoardOrder(), puzzle.Target)}
                {Html.When(puzzle.Squares > 0, $"<p class=\"quiet\">{puzzle.SquaresRule()}.</p>")}{below(puzzle)}</article>
                """))}</div>
            """
                )
            );

    public static Html Board(IEnumerable<int> tiles, int target) =>
        $"""
            <p class="board"><span class="tiles">{tiles.Select(tile => Html.Of($"<span class=\"tile\">{tile}</span> "))}</span>
            <span class="target"><span class="unseen">Target </span>{target}</span></p>
            """;

    public static Html Answers(PackPuzzle puzzle) =>
        $"""
            <p class="quiet">{puzzle.Facts()}</p>
            {Html.When(puzzle.Hints.Count > 0, $"<details><summary>Hints</summary><ol>{Html.Items(puzzle.Hints)}</ol></details>")}
            <details><summary>Solution</summary>{Solution(puzzle)}</details>
            """;

    /// <summary>The steps of a solution, after a warning if they miss the target.</summary>
    public static Html Working(string? miss, IEnumerable<string> steps) =>
        $"""{Html.When(miss is not null, $"<p class=\"warning\">{miss}</p>")}<ol class="steps">{Html.Items(steps)}</ol>""";

    private static Html Solution(PackPuzzle puzzle) =>
        $"""
            {Working(puzzle.Miss(), puzzle.MainSteps())}
            <p>Shortest: <b>{puzzle.Equation(puzzle.Expression)}</b></p>
            {Html.When(
                puzzle.Alternatives.Count > 0,
                $"<p>Other ways:</p><ul>{Html.Items(puzzle.Alternatives.Select(puzzle.Equation))}</ul>"
            )}
            """;
}
