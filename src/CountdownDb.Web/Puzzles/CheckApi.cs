using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Rules;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>Judges answers.</summary>
internal sealed class CheckApi(Workspace workspace, RequestQueue queue)
{
    private const int MaxAnswers = 16;

    private static readonly OptionInfo<string> Id = OptionInfo.Text("id", "TEXT", "The puzzle's id");
    private static readonly OptionInfo<string> Tiles = OptionInfo.Text("tiles", "TILES", "The tiles, in place of an id");
    private static readonly OptionInfo<string> Answer = OptionInfo.Text("answer", "TEXT", "An expression, steps or a running total");
    private static readonly OptionInfo<string> Answers = OptionInfo.Text("answers", "TEXT", "An answer for each contestant");

    private static readonly OptionInfo[] Options =
    [
        Id,
        EditOptions.Puzzle,
        Tiles,
        ReadingOptions.Target,
        Answer,
        Answers,
        .. GameOptions.All,
        .. GameOptions.TileRules,
    ];

    public ApiRoute Route =>
        ApiRoute.Json(
            "checkAnswer",
            "POST /check",
            "Judge an answer. With a list of answers, score the round and give a row for each in items",
            new JsonShape<CheckReply>("CheckResult")
                .ChosenFields(CheckRecord.Fields.All, reply => reply.IsRound ? null : reply.Verdicts)
                .ChosenRows("items", "Verdict", CheckRecord.Fields.All, reply => reply.IsRound ? reply.Verdicts : null),
            CheckAsync
        ) with
        {
            Body = () => Schemas.Object("CheckRequest", [.. Schemas.Options(Options.Except([Answers])), (Answers.Name, Schemas.Texts())]),
        };

    /// <summary>Reads the answers of a request. A single answer may be a list too, of its steps.</summary>
    private static string[] ReadAnswers(JsonBody body)
    {
        if (body.Given.Has(Answers))
            return [.. body.Items(Answers)];

        return body.Given.Has(Answer) ? [string.Join('\n', body.Items(Answer))] : [];
    }

    private async Task<CheckReply> CheckAsync(RequestInput input)
    {
        JsonBody body = await JsonBody.ReadAsync(input, Options);
        OptionValues given = body.Given;
        string typed = given.Get(Id)
            ?? given.Get(EditOptions.Puzzle)
            ?? given.Get(Tiles)
            ?? throw new InputException("The request needs a puzzle: give id, or tiles and target.");
        SolvePuzzle solve = SolvePuzzle.From(workspace, GameOptions.ReadRules(given));
        Puzzle puzzle = PuzzleText.ParseWhole(typed, given.Get(ReadingOptions.Target), solve.Game);
        string[] answers = ReadAnswers(body);
        if (answers.Length is 0 or > MaxAnswers)
            throw new InputException($"The request needs an answer, or a list of up to {MaxAnswers} answers.");

        CellTable verdicts = await queue.SearchAsync(
            input,
            control => CellTable.Read(CheckRecord.Fields.All, solve.Judge(puzzle, answers, control.Token)),
            solve.IsInstant(puzzle)
        );
        return new CheckReply(verdicts, IsRound: given.Has(Answers));
    }

    private sealed record CheckReply(CellTable Verdicts, bool IsRound);
}
