using CountdownDb.App.Puzzles;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Rules;
using CountdownDb.Web.Api;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Puzzles;

/// <summary>Judges answers.</summary>
internal static class CheckApi
{
    private const int MostAnswers = 16;

    private static readonly string[] Names =
    [
        "id",
        "puzzle",
        "tiles",
        "target",
        "answer",
        "answers",
        .. GameChoice.Names,
        "max-used",
        "lock",
    ];

    public static IEnumerable<ApiRoute> Routes =>
        [
            new("POST", "/check", "Judge an answer. With a list of answers, score the round and give a row for each in items", CheckAsync)
            {
                Body = () => Schemas.Object(Schemas.Options(Names)),
                Reply = () => Schemas.Row(CheckRecord.Fields.All, ("items", Schemas.List(Schemas.Row(CheckRecord.Fields.All)))),
            },
        ];

    private static async Task<IResult> CheckAsync(Call call)
    {
        JsonBody body = await JsonBody.ReadAsync(call, Names);
        string typed = body["id"]
            ?? body["puzzle"]
            ?? body["tiles"]
            ?? throw new InputException("The request needs a puzzle: give id, or tiles and target.");
        Puzzle puzzle = PuzzleText.ParseWhole(typed, body["target"] is { } target ? PuzzleText.ParseTarget(target) : null);
        SolvePuzzle solve = SolvePuzzle.From(call.Workspace, body.Value);
        bool isRound = body["answers"] is not null;
        string[] answers =
            isRound ? [.. body.Values("answers")]
            : body["answer"] is null ? []
            : [string.Join('\n', body.Values("answer"))];
        if (answers.Length is 0 or > MostAnswers)
            throw new InputException($"The request needs an answer, or a list of up to {MostAnswers} answers.");

        return await call.SolveAsync(
            search =>
                JsonReply.Ok(json =>
                {
                    CheckRecord[] round = solve.Judge(puzzle, answers, search.Token);
                    if (isRound)
                        json.WriteRows("items", CheckRecord.Fields.All, round);
                    else
                        json.WriteFields(CheckRecord.Fields.All, round[0]);
                }),
            solve.IsQuick(puzzle)
        );
    }
}
