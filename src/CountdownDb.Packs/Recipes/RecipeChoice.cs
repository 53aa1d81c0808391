using CountdownDb.Packs.Calendars;
using CountdownDb.Queries.Model;

namespace CountdownDb.Packs.Recipes;

/// <summary>One round that a recipe lists, with what it asks beyond the recipe's own game and criteria.</summary>
internal sealed record ListedRound(int? Number, QueryRequest Query, bool TakesThemesInTurn = false)
{
    /// <summary>Its other criteria that the episodes take in turn.</summary>
    public IReadOnlyList<Turns> Turns { get; init; } = [];
}

/// <summary>A recipe as a user asks for it, in a file or by options. A null value was not given.</summary>
internal sealed record RecipeChoice
{
    public static RecipeChoice Empty { get; } = new();

    public string? Title { get; init; }

    public int? Episodes { get; init; }

    public string? Show { get; init; }

    /// <summary>How many rounds an episode has, in place of a show.</summary>
    public int? RoundCount { get; init; }

    public bool? AllPicks { get; init; }

    public bool? HasBroadcastMix { get; init; }

    public bool? HasVariedOrder { get; init; }

    public bool? Varies { get; init; }

    public NumberingChange Numbering { get; init; } = NumberingChange.None;

    /// <summary>The game and the criteria of every round.</summary>
    public QueryRequest Query { get; init; } = QueryRequest.Any;

    public IReadOnlyList<ListedRound> Rounds { get; init; } = [];

    /// <summary>Criteria for single days of the week. They replace those of <see cref="Query"/>, and a round's own replace them.</summary>
    public IReadOnlyDictionary<Weekdays, Criteria> ByWeekday { get; init; } = new Dictionary<Weekdays, Criteria>();

    /// <summary>Whether it says which rounds an episode has, or how episodes are numbered or dated.</summary>
    public bool LaysOutEpisodes => Show is not null || RoundCount is not null || Rounds.Count > 0 || Numbering != NumberingChange.None;
}
