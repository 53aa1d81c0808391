using System.CommandLine;
using CountdownDb.Analysis;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Cli.Options;

/// <summary>The options that several commands share. All take text: the library reads it, and words the errors.</summary>
internal static class CommonOptions
{
    public static Option Flag(string name, string description) =>
        new Option<bool>($"--{name}") { Description = description, Arity = ArgumentArity.Zero };

    public static Option Text(string name, string value, string description, Func<IEnumerable<string>>? suggestions = null)
    {
        Option<string> option = new($"--{name}") { Description = description, HelpName = value };
        if (suggestions is not null)
            option.CompletionSources.Add(_ => suggestions());
        return option;
    }

    public static Option Repeated(string name, string value, string description) =>
        new Option<string[]>($"--{name}") { Description = description, HelpName = value };

    public static IEnumerable<Option> Everywhere()
    {
        Option[] options = [Text("db", "FILE", "The store"), Text("threads", "N", "How many threads to use (default: all cores)")];
        foreach (Option option in options)
            option.Recursive = true;
        return options;
    }

    public static IEnumerable<Option> Game() =>
        [
            Text(
                "game",
                "NAME",
                "standard (default), specials, primes, extended, seven, eight, nine, ten, squares, squares-large, or one from the settings",
                () => new GameCatalog().Games.Select(game => game.Name)
            ),
            Text("pool", "TILES", "The tiles to deal from, such as 1..10x2,25,50,75,100"),
            Text("size", "N", "How many tiles are dealt"),
            Text("range", "A..B", "The game's targets"),
            Text("squares", "A", "Any number up to A may be squared, for one operation"),
        ];

    public static IEnumerable<Option> Criteria(bool ofSetsOnly = false) =>
        Criterion
            .All.Where(criterion => criterion.OfSet || !ofSetsOnly)
            .Select(criterion =>
                criterion.Kind switch
                {
                    CriterionKind.Flag => Flag(criterion.Name, criterion.Description),
                    CriterionKind.Tiles => Repeated(criterion.Name, "TILES", criterion.Description),
                    CriterionKind.Name => Text(criterion.Name, "NAME", criterion.Description, () => Techniques.Names),
                    _ => Text(criterion.Name, "RANGE", criterion.Description),
                }
            );

    public static IEnumerable<Option> Listing() =>
        [
            Flag("count", "Print only how many there are"),
            Text("limit", "N|all", "How many rows to show (default: 20)"),
            Text("sort", "FIELD[:desc]", "Sort by a field"),
            Flag("random", "Draw uniformly, without repeats"),
            Text("seed", "N", "Makes a draw repeatable, on any machine"),
            TimeLimit(),
        ];

    public static Option TimeLimit() =>
        Text("time-limit", "SECONDS", "Give up a live search that finds nothing for this long (default: 60)");

    public static Option Cluster() =>
        new Option<string>("--cluster")
        {
            Description = "A cluster's PostgreSQL connection string (or set COUNTDOWNDB_CLUSTER); off works locally",
            HelpName = "CONNECTION",
            Arity = ArgumentArity.ZeroOrOne,
        };

    public static IEnumerable<Option> Output(IReadOnlyList<OutputFormat>? formats = null, string force = "Replace the file if it exists") =>
        [
            Text("format", "NAME", string.Join(", ", (formats ?? OutputFormats.Rows).Select(format => format.Name())), () =>
                (formats ?? OutputFormats.Rows).Select(format => format.Name())
            ),
            Text("columns", "A,B,C", "The fields to show, or all"),
            Text("out", "FILE", "Write to a file, in the format of its extension"),
            Flag("force", force),
            Flag("excel", "Begin CSV with a byte-order mark, so that Excel shows its signs and accents"),
        ];
}
