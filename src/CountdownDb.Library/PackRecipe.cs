using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.Files.Recipes;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>How to draw a pack. With nothing given, that is five episodes of today's show, each rising in difficulty.</summary>
public sealed record PackRecipe
{
    /// <summary>What to call it. Otherwise it is pack-1, pack-2 and so on.</summary>
    public string? Name { get; init; }

    /// <summary>The title on its pages.</summary>
    public string? Title { get; init; }

    /// <summary>A built-in recipe such as week, or the path of a recipe file. The other values here replace its own.</summary>
    public string? Recipe { get; init; }

    /// <summary>Makes the draw repeatable. Otherwise one is chosen, and recorded.</summary>
    public long? Seed { get; init; }

    /// <summary>How many episodes.</summary>
    public int? Episodes { get; init; }

    /// <summary>The episodes' numbers and dates.</summary>
    public PackSchedule? Schedule { get; init; }

    /// <summary>The format, such as uk15 or uk9, which says which rounds are numbers rounds.</summary>
    public string? Show { get; init; }

    /// <summary>How many numbers rounds an episode has, in place of a show.</summary>
    public int? Rounds { get; init; }

    /// <summary>Gives each round five puzzles, for 0 to 4 large tiles.</summary>
    public bool? AllPicks { get; init; }

    /// <summary>Has large tiles in the shares that contestants call them.</summary>
    public bool? BroadcastMix { get; init; }

    /// <summary>Lets the difficulty vary through an episode, and not rise.</summary>
    public bool? VariedOrder { get; init; }

    /// <summary>Keeps shapes, techniques and targets from coming again too soon.</summary>
    public bool? Vary { get; init; }

    /// <summary>The game and the criteria of every round.</summary>
    public PuzzleQuery? Query { get; init; }

    /// <summary>A query for each round in turn, in place of any that the named recipe lists. Where <see cref="Query"/> gives the same criterion, that wins.</summary>
    public IReadOnlyList<PuzzleQuery>? EachRound { get; init; }

    /// <summary>Puzzles that fill the rounds in order, in as many episodes as they need, in place of a draw.</summary>
    public IReadOnlyList<Puzzle>? Input { get; init; }

    /// <summary>Takes the puzzles of <see cref="Input"/> even if they have aired or are scheduled.</summary>
    public bool Anyway { get; init; }

    internal PackRequest Request(Action<Message> warn)
    {
        PackOptions.Seed.Check(Seed);
        RecipeOptions.Episodes.Check(Episodes);
        RecipeOptions.Rounds.Check(Rounds);
        RecipeChoice overrides = new()
        {
            Title = Title,
            Episodes = Episodes,
            Show = Show,
            RoundCount = Rounds,
            AllPicks = AllPicks,
            HasBroadcastMix = BroadcastMix,
            HasVariedOrder = VariedOrder,
            Varies = Vary,
            Numbering = Schedule?.Change() ?? NumberingChange.None,
            Query = Query?.ToRequest() ?? QueryRequest.Any,
        };
        RecipeChoice written = Recipe is null
            ? RecipeChoice.Empty
            : RecipeFile.Load(Recipe, overrides.Query.Game.Model ?? ModelNumber.Latest, folder: "", warn);
        if (EachRound is not null)
            written = written with { RoundCount = null, Rounds = [.. EachRound.Select(round => new ListedRound(null, round.ToRequest()))] };

        return new PackRequest(Name, Seed, written, overrides) { Given = Input is null ? null : new GivenPuzzles(Input, Anyway) };
    }
}
