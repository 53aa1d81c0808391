using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Shortlists;

/// <summary>The puzzles that one browser's user has ticked, in their order. It is kept in a cookie, so each user has her own.</summary>
/// <param name="Game">The options of the game that the first puzzle was found in. Every puzzle of the list has that game's rules.</param>
internal sealed record Shortlist(IReadOnlyList<Puzzle> Puzzles, IReadOnlyDictionary<string, string> Game)
{
    public const int MaxPuzzles = 100;

    // A browser silently drops a cookie of more than 4,096 bytes.
    private const int MaxCookieLength = 4_000;

    private static readonly Shortlist Empty = new([], new Dictionary<string, string>());

    /// <summary>Writes puzzles as one word, such as 1-2-3_6.4-5-6_120, which needs no escaping in a cookie or a form.</summary>
    public static string Ids(params IEnumerable<Puzzle> puzzles) => string.Join('.', puzzles.Select(puzzle => puzzle.Id.Replace(':', '_')));

    private string Text => Ids(Puzzles) + QueryString.Create(Game.Select(option => KeyValuePair.Create(option.Key, (string?)option.Value)));

    /// <summary>Reads the request's shortlist. A cookie that cannot be read counts as an empty list.</summary>
    public static Shortlist Of(RequestInput input)
    {
        try
        {
            string[] parts = (input.Context.Request.Cookies[ShortlistCookie.Name] ?? "").Split('?', 2);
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

    /// <summary>Returns the list with a puzzle of the request's game at its end, unless it already has that puzzle.</summary>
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

    /// <summary>Returns the game for the list's pack: the one that it was begun in if that deals them all, and otherwise the one that most belong to.</summary>
    public Rules.Game GameOfMost(Workspace workspace)
    {
        Rules.Game begun = workspace.LatestRated(GameOptions.Read(Game));
        if (Puzzles.All(begun.Deals))
            return begun;

        // A wide game deals the puzzles of a narrow one too, so each puzzle belongs to the first that deals it.
        Rules.Game[] games =
        [
            .. new[] { workspace.Catalog.Standard, begun }.Concat(workspace.Catalog.Games).Where(game => game.Rules.AreSameAs(begun.Rules)),
        ];
        return Puzzles.CountBy(puzzle => Array.Find(games, game => game.Deals(puzzle)) ?? begun).MaxBy(game => game.Value).Key;
    }

    public Shortlist Without(IEnumerable<Puzzle> puzzles) => this with { Puzzles = [.. Puzzles.Except(puzzles)] };

    /// <summary>Returns the list with one puzzle moved to just before another. If either has been taken off meanwhile, nothing changes.</summary>
    public Shortlist Moved(Puzzle puzzle, Puzzle before)
    {
        if (Puzzles.Contains(puzzle) && Puzzles.Contains(before) && !puzzle.Equals(before))
            return this with
            {
                Puzzles = [.. Puzzles.Except([puzzle]).SelectMany(one => one.Equals(before) ? [puzzle, one] : new[] { one })],
            };

        return this;
    }

    /// <summary>Saves the list in the browser's cookie, and redirects the browser.</summary>
    public IResult SaveAndRedirect(string location) => new Saving(this, location);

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
            httpContext.Response.Cookies.Append(ShortlistCookie.Name, list.Text, options);
            return PageRoutes.SeeOther(location).ExecuteAsync(httpContext);
        }
    }
}
