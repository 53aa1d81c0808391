using System.Text.Json.Nodes;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;

namespace CountdownDb.Files.Sites;

/// <summary>One episode, as a day of a site.</summary>
/// <param name="Number">The number that the episode airs under.</param>
internal sealed record SiteDay(DateOnly Date, int Number, IReadOnlyList<PackPuzzle> Rounds, bool HasAnswers)
{
    public string PagePath => $"days/{Date.Iso()}.html";

    public string JsonPath => $"days/{Date.Iso()}.json";

    public string PicturePath(PackPuzzle round) => $"days/{Date.Iso()}-{round.Round}.svg";

    public JsonObject ToJson(string title) =>
        new()
        {
            ["title"] = title,
            ["date"] = Date.Iso(),
            ["number"] = Number,
            ["rounds"] = new JsonArray([.. Rounds.Select(ToJson)]),
        };

    private static JsonArray ToArray(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private JsonObject ToJson(PackPuzzle round)
    {
        JsonObject json = new()
        {
            ["id"] = round.Puzzle.Id,
            ["round"] = round.Round,
            ["dealt"] = new JsonArray([.. round.Dealt.Select(tile => JsonValue.Create(tile))]),
            ["target"] = round.Target,
            ["level"] = round.Level,
        };
        if (!HasAnswers)
            return json;

        // A game without ratings has no method, so its shortest solution is the answer.
        json["nearest"] = round.Nearest;
        json["method"] = round.Method ?? round.Expression;
        json["method_steps"] = ToArray(round.AnswerSteps);
        json["hints"] = ToArray(round.Hints);
        return json;
    }
}
