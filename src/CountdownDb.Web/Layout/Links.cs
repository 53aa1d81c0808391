using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>The addresses of pages.</summary>
internal static class Links
{
    /// <summary>A path, with those of the values that are given.</summary>
    public static string To(string path, params IEnumerable<(string Name, string? Value)> values) =>
        path + QueryString.Create(values.Where(pair => pair.Value is not null).Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));

    /// <summary>The start of this site's addresses, as the browser has it. A proxy says whether that is HTTPS.</summary>
    public static string Origin(this RequestInput input) =>
        $"{(input.Context.Request.Headers["X-Forwarded-Proto"] == "https" ? "https" : "http")}://{input.Context.Request.Host}";

    /// <summary>The request's own values, to carry them on.</summary>
    public static IEnumerable<(string, string?)> Values(this RequestInput input, IEnumerable<string> names) =>
        names.Select(name => (name, input[name]));

    /// <inheritdoc cref="Values(RequestInput, IEnumerable{string})"/>
    public static IEnumerable<(string, string?)> Values(this RequestInput input, IEnumerable<OptionInfo> options) =>
        input.Values(options.Names());

    public static IEnumerable<string> Names(this IEnumerable<OptionInfo> options) => options.Select(option => option.Name);

    /// <summary>The request's search from its first page, with one value changed.</summary>
    public static string ToFindWith(RequestInput input, string name, string value) =>
        To("/find", [.. input.Values(input.Context.Request.Query.Keys.Except([name, "cursor"])), (name, value)]);

    /// <summary>A page that takes a game and criteria, with those of a saved search.</summary>
    public static string ToSaved(string path, SavedSearch search) =>
        To(path, search.Options.Select(option => (option.Key, (string?)option.Value)));

    /// <summary>The values that choose a game on a form: the named game that is most like it, and whatever differs from that.</summary>
    public static IEnumerable<(string, string?)> GameValues(Game game, GameCatalog catalog)
    {
        Dictionary<string, string> wanted = game.Definition.ByName();
        (string, string?)[] Differences(Game named) =>
            [.. wanted.Except(named.Definition.ByName()).Select(option => (option.Key, (string?)option.Value))];

        // A rule can be added to a named game, and not taken away. The standard game has none.
        Game nearest = catalog
            .Games.Where(named => named.Definition.All(option => wanted.ContainsKey(option.Name)))
            .Prepend(catalog.Standard)
            .MinBy(named => Differences(named).Length)!;
        return [(GameOptions.Game.Name, nearest == catalog.Standard ? null : nearest.Name), .. Differences(nearest)];
    }

    public static string ToPuzzle(RequestInput input, Puzzle puzzle) => To($"/puzzles/{puzzle.Id}", input.Values(GameOptions.All));

    public static string ToPlace(Puzzle puzzle) => $"/puzzles/{puzzle.Id}/place";

    /// <summary>Pages link by key, which outlasts a new name. An address with the name works too.</summary>
    public static string ToPack(string keyOrName) => $"/packs/{Uri.EscapeDataString(keyOrName)}";
}
