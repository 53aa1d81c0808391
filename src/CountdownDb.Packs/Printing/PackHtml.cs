using CountdownDb.Store.Model;
using static CountdownDb.Packs.Printing.HtmlFile;

namespace CountdownDb.Packs.Printing;

/// <summary>A pack as one HTML file, with each answer folded away.</summary>
internal static class PackHtml
{
    public static void Write(Stream output, PackRow pack, Copy copy) => HtmlFile.Write(output, pack.Title, html =>
    {
        html.WriteLine($"<p class=\"quiet\">{Escape(Wording.Rules(pack))}</p>");
        foreach (IGrouping<int, PackPuzzleRow> episode in pack.InOrder().GroupBy(puzzle => puzzle.Episode))
        {
            html.WriteLine($"<h2>Episode {episode.Key}</h2><div class=\"cards\">");
            foreach (PackPuzzleRow puzzle in episode)
            {
                html.WriteLine($"<article class=\"card\"><h3>{Escape(puzzle.Heading())}</h3>{Board(puzzle.BoardOrder(), puzzle.Target)}");
                if (puzzle.SquaresRule() is { } rule)
                    html.WriteLine($"<p class=\"quiet\">{Escape(rule)}.</p>");
                html.WriteLine($"{(copy == Copy.Contestant ? "" : Answers(puzzle))}</article>");
            }

            html.WriteLine("</div>");
        }
    });

    public static string Board(IEnumerable<int> tiles, int target) =>
        $"<p class=\"board\"><span class=\"tiles\">{string.Join(' ', tiles.Select(tile => $"<span class=\"tile\">{tile}</span>"))}</span> "
        + $"<span class=\"target\"><span class=\"unseen\">Target </span>{target}</span></p>";

    public static string Answers(PackPuzzleRow puzzle) =>
        $"<p class=\"quiet\">{Escape(puzzle.Facts())}</p>"
        + (puzzle.Hints.Count == 0 ? "" : $"<details><summary>Hints</summary>{List("ol", puzzle.Hints)}</details>")
        + $"<details><summary>Solution</summary>{Solution(puzzle)}</details>";

    public static string Solution(PackPuzzleRow puzzle) =>
        (puzzle.Miss() is { } miss ? $"<p class=\"warning\">{Escape(miss)}</p>" : "")
        + List("ol class=\"steps\"", puzzle.MainSteps())
        + $"<p>Shortest: <b>{Escape(puzzle.Equation(puzzle.Expression))}</b></p>"
        + (puzzle.Alternatives.Count == 0 ? "" : $"<p>Other ways:</p>{List("ul", puzzle.Alternatives.Select(puzzle.Equation))}");

    private static string List(string tag, IEnumerable<string> items) => $"<{tag}>{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>"))}</{tag[..2]}>";
}
