using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>The addresses of pages.</summary>
internal static class Links
{
    /// <summary>Returns a path with a query made of the values that are not null.</summary>
    public static string To(string path, params IEnumerable<(string Name, string? Value)> values) =>
        path + QueryString.Create(values.Where(pair => pair.Value is not null).Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));

    /// <summary>Returns the scheme and host of this site, as the browser sees them. A proxy says whether that is HTTPS.</summary>
    public static string Origin(this RequestInput input) =>
        $"{(input.Context.Request.Headers["X-Forwarded-Proto"] == "https" ? "https" : "http")}://{input.Context.Request.Host}";

    /// <summary>Returns the request's values of these names, to pass them on to another page.</summary>
    public static IEnumerable<(string, string?)> Values(this RequestInput input, IEnumerable<string> names) =>
        names.Select(name => (name, input[name]));

    /// <inheritdoc cref="Values(RequestInput, IEnumerable{string})"/>
    public static IEnumerable<(string, string?)> Values(this RequestInput input, IEnumerable<OptionInfo> options) =>
        input.Values(options.Names());

    public static IEnumerable<string> Names(this IEnumerable<OptionInfo> options) => options.Select(option => option.Name);

    /// <summary>Returns the address of a page with the game and the criteria of a saved search. Find's bare address would begin a new search instead.</summary>
    public static string ToSaved(string path, SavedSearch search) =>
        search.Options.Count == 0 && path == "/find"
            ? To(path, (GameOptions.Game.Name, GameCatalog.StandardName))
            : To(path, search.Options.Select(option => (option.Key, (string?)option.Value)));

    /// <summary>Returns the values that choose a game on a form: the named game that is most like it, and whatever differs from that.</summary>
    public static IEnumerable<(string, string?)> GameValues(Game game, GameCatalog catalog)
    {
        Dictionary<string, string> wanted = game.Definition.ByName();
        (string, string?)[] Differences(Game named) =>
            [.. wanted.Except(named.Definition.ByName()).Select(option => (option.Key, (string?)option.Value))];

        // A form can add a rule to a named game, but cannot take one away. The standard game has none, so it always qualifies.
        Game nearest = catalog
            .Games.Where(named => named.Definition.All(option => wanted.ContainsKey(option.Name)))
            .Prepend(catalog.Standard)
            .MinBy(named => Differences(named).Length)!;
        return [(GameOptions.Game.Name, nearest == catalog.Standard ? null : nearest.Name), .. Differences(nearest)];
    }

    public static string ToPuzzle(RequestInput input, Puzzle puzzle) => To($"/puzzles/{puzzle.Id}", input.Values(GameOptions.All));

    public static string ToPlace(Puzzle puzzle) => $"/puzzles/{puzzle.Id}/place";

    /// <summary>Returns a pack's address. Pages link by key, which survives renaming, but a name works too.</summary>
    public static string ToPack(string keyOrName) => $"/packs/{Uri.EscapeDataString(keyOrName)}";
}
