using CountdownDb.App.Studio;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Contests;
using CountdownDb.Packs.Editing;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Studio;

/// <summary>The values of the studio's forms, and the requests that they stand for.</summary>
internal static class StudioOptions
{
    public const int DefaultSeconds = 30;

    public static OptionInfo<string> Source { get; } = OptionInfo.Text("source", "NAME", "pack, deals or cards");

    public static OptionInfo<string> Pack { get; } = OptionInfo.Text("pack", "NAME", "Pack");

    public static OptionInfo<int?> Episode { get; } = PlaceOptions.Episode with { Label = "Episode" };

    public static OptionInfo<string> Tiles { get; } =
        OptionInfo.Text("tiles", "TEXT", "The first round's tiles") with
        {
            Example = "type them later",
        };

    public static OptionInfo<string> Teams { get; } = OptionInfo.Text("teams", "TEXT", "The teams, one on each line");

    public static OptionInfo<int?> Seconds { get; } =
        OptionInfo.Number("seconds", "The clock", 5, 600) with
        {
            Label = "Seconds on the clock",
        };

    public static OptionInfo<string> Scoring { get; } = OptionInfo.Text("scoring", "NAME", "Scoring");

    public static OptionInfo<int?> Round { get; } = OptionInfo.Number("round", "Round", 0, int.MaxValue);

    public static OptionInfo<int?> Team { get; } = OptionInfo.Number("team", "Team", 0, Contest.MaxTeams - 1);

    public static OptionInfo<int?> Seen { get; } =
        OptionInfo.Number(SeenRevision.Field, "The version of the game on the page", 0, int.MaxValue);

    /// <summary>The rounds that a button offers to mark as aired.</summary>
    public static OptionInfo<string> Unmarked { get; } = OptionInfo.Text("unmarked", "N;N", "The rounds to mark");

    public static OptionInfo<string> AiredOn { get; } = OptionInfo.Text("aired-on", "YYYY-MM-DD", "Aired on");

    public static OptionInfo<int?> AiredAs { get; } =
        OptionInfo.Number("aired-as", "The episode's number", 1, Numbering.HighestNumber) with
        {
            Label = "Episode number",
            Example = "if it has one",
        };

    private static OptionInfo<string> Action { get; } = OptionInfo.Text("do", "NAME", "What the host does");

    private static OptionInfo<string> Moment { get; } = OptionInfo.Text("moment", "TEXT", "Where the game stood on the host's page");

    private static OptionInfo<int?> Large { get; } =
        OptionInfo.Number("large", "The large tiles that were called for", 0, Limits.GameTiles);

    private static OptionInfo<int?> Points { get; } = OptionInfo.Number("points", "Points", 0, 1_000) with { Label = "Points" };

    public static OptionInfo<string> Declared(int team) => OptionInfo.Text($"declared-{team}", "N", "A team's number");

    public static OptionInfo<string> Working(int team) => OptionInfo.Text($"working-{team}", "TEXT", "A team's working");

    public static ContestRequest ReadStart(OptionValues given)
    {
        SourceKind source = given.Get(Source) switch
        {
            "pack" => SourceKind.Pack,
            "cards" => SourceKind.Cards,
            _ => SourceKind.Deals,
        };
        string[] teams = (given.Get(Teams) ?? "").Split(
            ['\n', '\r'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );

        // The form sends the boxes of every source, and only those of the chosen one count.
        return new ContestRequest(source, teams, given.Get(Seconds) ?? DefaultSeconds, new RoundCall(Cards: given.Get(Tiles)))
        {
            ScoresAnyDistance = given.Get(Scoring) == "closest",
            Pack = given.Get(Pack),
            Episode = source == SourceKind.Pack ? given.Get(Episode) : null,
            Game = source == SourceKind.Pack ? GameChoice.Standard : GameOptions.Read(given),
            Level = given.Get(PuzzleFields.Level.Criterion),
        };
    }

    /// <param name="teams">The teams' names, for use in an error about a declared number.</param>
    public static HostAction ReadAction(OptionValues given, IReadOnlyList<string> teams)
    {
        int Required(OptionInfo<int?> option) => given.Get(option) ?? option.Parse("")!.Value;
        HostAction action = given.Get(Action) switch
        {
            "correct" => new HostAction.Correct(Required(Round), Required(Team), given.Get(Points)),
            "mute" => new HostAction.Mute(true),
            "unmute" => new HostAction.Mute(false),
            "finish" => new HostAction.Finish(true),
            "resume" => new HostAction.Finish(false),
            "air" => ReadMark(given),
            "unair" => new HostAction.UnmarkAired(),
            "deal" => new RoundAction.Deal(new RoundCall(given.Get(Large), given.Get(Tiles))),
            "redeal" => new RoundAction.Redeal(),
            "advance" => new RoundAction.Advance(),
            "run" => new RoundAction.RunClock(true),
            "pause" => new RoundAction.RunClock(false),
            "declare" => new RoundAction.Declare([.. teams.Select((name, team) => ReadDeclared(given.Get(Declared(team)), name))]),
            "check" => new RoundAction.Check(Required(Team), given.Get(Working(Required(Team)))),
            "right" => new RoundAction.Mark(Required(Team), true),
            "wrong" => new RoundAction.Mark(Required(Team), false),
            "unmark" => new RoundAction.Mark(Required(Team), null),
            _ => throw new InputException("That cannot be done now."),
        };
        action = action with { Seen = given.Get(Seen) };
        return action is RoundAction inRound ? inRound with { Moment = given.Get(Moment) } : action;
    }

    /// <summary>Returns the address of the form for a new game, filled in as it was for this game.</summary>
    public static string ToNewGameLike(Contest contest, GameCatalog catalog)
    {
        var source = contest.Source;
        IEnumerable<(string, string?)> puzzles = source.Episode is { } episode
            ? [(Pack.Name, episode.Key ?? episode.Name)]
            :
            [
                .. Links.GameValues(catalog.Resolve(source.Game), catalog),
                .. source.Criteria.Written.Select(option => (option.Name, (string?)option.Text)),
            ];
        return Links.To(
            "/studio",
            [
                (Source.Name, source.Kind.ToString().ToLowerInvariant()),
                .. puzzles,
                (Teams.Name, string.Join('\n', contest.Teams)),
                (Seconds.Name, $"{contest.Seconds}"),
                (Scoring.Name, contest.ScoresAnyDistance ? "closest" : "show"),
            ]
        );
    }

    private static HostAction.MarkAired ReadMark(OptionValues given) =>
        new(given.Get(PageOptions.Accepted))
        {
            Rounds = given.Get(Unmarked)?.Split(';').Select(round => (int)Numbers.Parse(round, "A round", 1, int.MaxValue)).ToArray(),
            Date = given.Get(AiredOn) is { } date ? Dates.Parse(date, "The date") : null,
            Episode = given.Get(AiredAs),
        };

    private static int? ReadDeclared(string? text, string team) =>
        text is null ? null : (int)Numbers.Parse(text, $"The number of {team}", 1, Limits.Target);
}
