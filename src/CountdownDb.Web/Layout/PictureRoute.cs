using CountdownDb.Documents.Exports;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>A board as a picture, for the API and for any page that shows one.</summary>
internal static class PictureRoute
{
    public static OptionInfo<int[]> Dealt { get; } = TileList.Option("dealt", "TILES", "The puzzle's tiles, in the order to show them");

    public static ApiRoute Route =>
        ApiRoute.File(
            "getBoard",
            "GET /puzzles/{id}/board",
            "One puzzle's board as SVG, with no answer",
            [MediaTypes.Of(OutputFormat.Svg)],
            input => Task.FromResult(Draw(input))
        ) with
        {
            Query = [Dealt, ExportOptions.NoBackground],
        };

    private static IResult Draw(RequestInput input)
    {
        Puzzle puzzle = PuzzleText.ParseWhole(input.Route("id"));
        int[] dealt = DealtOrder.AsTyped(puzzle, input.Route("id"));
        if (input.Given.TextOf(Dealt) is { } text)
            dealt = DealtOrder.Typed(puzzle, text) ?? throw Dealt.Refusal(text, "give the puzzle's own tiles");

        using MemoryStream file = new();
        BoardPicture.Write(file, dealt, puzzle.Target, !input.Given.IsOn(ExportOptions.NoBackground));
        return Results.Bytes(file.ToArray(), MediaTypes.Of(OutputFormat.Svg), $"board-{puzzle.Id.Replace(':', '-')}.svg");
    }
}
