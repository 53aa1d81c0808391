using System.Net;
using CountdownDb.App.Formats;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>Reads a format, which is the name of a game, a part or a saved search, or is written as in Find's address.</summary>
internal static class FormatOptions
{
    public const int MaxFormats = 12;

    /// <summary>An address that is copied from Find may have these too. They say how puzzles are shown, and not which.</summary>
    private static readonly string[] Ignored = ["sort", "view", "seed", "random", "cursor", "limit", "rows", "format", "or"];

    private static readonly OptionInfo[] Options = [.. GameOptions.All, GameOptions.Model, .. CriterionOptions.All, CriterionOptions.Saved];

    /// <summary>The show's own game, and the changes that the paper behind this project proposes.</summary>
    public static IReadOnlyList<string> Proposals { get; } = ["standard", "primes", "game=extended&each-tile=26..", "ops=5..", "size=7"];

    public static void CheckCount(int formats)
    {
        if (formats > MaxFormats)
            throw new InputException(ProblemCode.BadValue, $"A comparison has at most {MaxFormats} formats, not {formats}: give fewer.");
    }

    public static FormatRequest Read(string format, Workspace workspace) => new(format, ReadQuery(format.Trim(), workspace));

    private static QueryRequest ReadQuery(string text, Workspace workspace)
    {
        if (new StoredParts(workspace).IsGame(text) || new StoredParts(workspace).All.Any(part => part.Name == text))
            return QueryRequest.Any with { Game = new GameChoice(text) };

        if (workspace.Searches.Find(text) is not null)
            return QueryRequest.Any with { Saved = text };

        if (text.AsSpan().ContainsAny("=&?") || Array.Exists(Options, option => option.IsFlag && option.Name == text))
            return CriterionOptions.ReadRequest(OptionValues.From(ReadAddress(text)));

        throw new InputException(
            ProblemCode.BadValue,
            $"There is no game, part or saved search called {InputException.Quote(text)}: choose from {string.Join(", ", workspace.Catalog.Games.Select(game => game.Name))}, or write criteria, as in game=primes&ops=5.."
        )
        {
            Reason = ProblemReason.UnknownGame,
        };
    }

    /// <summary>Writes options as a format, escaping only what would change their meaning.</summary>
    public static string Write(IEnumerable<KeyValuePair<string, string>> options)
    {
        static string Escape(string value) =>
            string.Concat(
                value.Select(letter =>
                    "%&+#?".Contains(letter, StringComparison.Ordinal) || char.IsControl(letter)
                        ? Uri.EscapeDataString($"{letter}")
                        : $"{letter}"
                )
            );

        string text = string.Join('&', options.Select(option => $"{option.Key}={Escape(option.Value)}"));
        return text == "" ? GameCatalog.StandardName : text;
    }

    private static Dictionary<string, string> ReadAddress(string address)
    {
        string query = address[(address.IndexOf('?', StringComparison.Ordinal) + 1)..].Split('#')[0];
        Dictionary<string, string> texts = [];
        foreach (string[] pair in query.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            string name = pair[0].Trim();
            if (Ignored.Contains(name))
                continue;

            OptionInfo option = Array.Find(Options, known => known.Name == name)
                ?? throw new InputException(
                    ProblemCode.BadValue,
                    $"The format {InputException.Quote(address)} names {InputException.Quote(name)}, which is no criterion and no rule of a game."
                );
            if (AddressText.Read(option, WebUtility.UrlDecode(pair.ElementAtOrDefault(1) ?? "")) is not { } text)
                continue;

            if (texts.ContainsKey(name) && !option.Repeats)
                throw new InputException(
                    $"The format {InputException.Quote(address)} gives {InputException.Quote(name)} twice: give it once."
                );

            texts[name] = texts.TryGetValue(name, out string? earlier) ? $"{earlier}{option.Separator}{text}" : text;
        }

        return texts;
    }
}
