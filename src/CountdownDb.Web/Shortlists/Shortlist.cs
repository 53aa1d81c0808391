using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Shortlists;

/// <summary>The puzzles that one browser's user has ticked, in their order. It is kept in a cookie, so each user has her own.</summary>
/// <param name="Game">The options of the game that its first puzzle was found in. All its puzzles have that game's rules.</param>
internal sealed record Shortlist(IReadOnlyList<Puzzle> Puzzles, IReadOnlyDictionary<string, string> Game)
{
    public const int MaxPuzzles = 100;

    private const string Cookie = "shortlist";

    // A browser drops, without a word, a cookie of more than 4,096 bytes.
    private const int MaxCookieLength = 4_000;

    private static readonly Shortlist Empty = new([], new Dictionary<string, string>());

    /// <summary>Some puzzles in one word, as in 1-2-3_6.4-5-6_120, in which a cookie or a form need escape nothing.</summary>
    public static string Ids(params IEnumerable<Puzzle> puzzles) => string.Join('.', puzzles.Select(puzzle => puzzle.Id.Replace(':', '_')));

    private string Text => Ids(Puzzles) + QueryString.Create(Game.Select(option => KeyValuePair.Create(option.Key, (string?)option.Value)));

    /// <summary>A cookie that cannot be read counts as none.</summary>
    public static Shortlist Of(RequestInput input)
    {
        try
        {
            string[] parts = (input.Context.Request.Cookies[Cookie] ?? "").Split('?', 2);
            return new(
                ReadIds(parts[0]),
                QueryHelpers.ParseQuery(parts.ElementAtOrDefault(1)).ToDictionary(option => option.Key, option => $"{option.Value}")
            );
        }
        catch (InputException)
        {
            return Empty;
        }
    }

    public static Puzzle[] ReadIds(string ids) =>
        [
            .. ids.Split('.', StringSplitOptions.RemoveEmptyEntries)
                .Take(MaxPuzzles)
                .Select(id => PuzzleText.ParseWhole(id.Replace('_', ':')))
                .Distinct(),
        ];

    /// <summary>With a puzzle of the request's game at its end, unless it has that already.</summary>
    public Shortlist With(Puzzle puzzle, RequestInput input, Workspace workspace)
    {
        if (Puzzles.Count > 0 && !workspace.GameOf(input).Rules.AreSameAs(workspace.LatestRated(GameOptions.Read(Game)).Rules))
            throw new InputException(
                "The shortlist's puzzles have other rules than this one: make their pack first, or empty the shortlist."
            );

        Shortlist longer = new(
            [.. Puzzles.Union([puzzle])],
            Puzzles.Count > 0
                ? Game
                : GameOptions.All.Where(input.Given.Has).ToDictionary(option => option.Name, option => input.Given.TextOf(option)!)
        );
        if (longer.Puzzles.Count > MaxPuzzles || Uri.EscapeDataString(longer.Text).Length > MaxCookieLength)
            throw new InputException(
                $"The shortlist is full, with {Plural.Of(Puzzles.Count, "puzzle")}: make a pack of them, or take some off."
            );

        return longer;
    }

    public Shortlist Without(IEnumerable<Puzzle> puzzles) => this with { Puzzles = [.. Puzzles.Except(puzzles)] };

    /// <summary>With one puzzle just before another. If either has been taken off meanwhile, it stays as it is.</summary>
    public Shortlist Moved(Puzzle puzzle, Puzzle before)
    {
        if (Puzzles.Contains(puzzle) && Puzzles.Contains(before) && !puzzle.Equals(before))
            return this with
            {
                Puzzles = [.. Puzzles.Except([puzzle]).SelectMany(one => one.Equals(before) ? [puzzle, one] : new[] { one })],
            };

        return this;
    }

    /// <summary>Keeps it in the browser, which is then sent on to an address.</summary>
    public IResult SaveAndGo(string location) => new Saving(this, location);

    private sealed class Saving(Shortlist list, string location) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            CookieOptions options = new()
            {
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure = httpContext.Request.IsHttps,
                MaxAge = TimeSpan.FromDays(365),
            };
            httpContext.Response.Cookies.Append(Cookie, list.Text, options);
            return PageRoutes.SeeOther(location).ExecuteAsync(httpContext);
        }
    }
}
