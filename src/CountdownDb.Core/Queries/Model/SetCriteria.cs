using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Model;

/// <summary>What is asked of a set of tiles. Every criterion that is given must hold, and null means that one is not given.</summary>
internal sealed record SetCriteria
{
    public static SetCriteria None { get; } = new();

    public NumberList? EachTile { get; init; }

    public bool? Primes { get; init; }

    public NumberList? Large { get; init; }

    public int[]? Contains { get; init; }

    public int[]? Without { get; init; }

    public bool? NoPairs { get; init; }

    public bool? Perfect { get; init; }

    public NumberList? Solvable { get; init; }

    /// <summary>Whether every set meets them, because none is given.</summary>
    public bool IsEmpty => ReferenceEquals(this, None) || !Written.Any();

    /// <summary>Whether a set must be solved for every target to learn if it meets them.</summary>
    public bool NeedsWholeRange => Perfect == true || Solvable is not null;

    /// <summary>The criteria that a set meets or fails by its tiles alone.</summary>
    public SetFilter TileFilter =>
        new()
        {
            EachTile = EachTile ?? NumberList.Any,
            Primes = Primes == true,
            Large = Large ?? NumberList.Any,
            Contains = Contains ?? [],
            Without = Without ?? [],
            NoPairs = NoPairs == true,
        };

    /// <summary>The criteria that are given, in the order and the spelling of stored keys.</summary>
    public WrittenOptions Written =>
        new(
            SetCriterionOptions.EachTile.IfGiven(EachTile),
            SetCriterionOptions.Primes.IfGiven(Primes),
            SetCriterionOptions.Large.IfGiven(Large),
            SetCriterionOptions.Contains.IfGiven(Contains),
            SetCriterionOptions.Without.IfGiven(Without),
            SetCriterionOptions.NoPairs.IfGiven(NoPairs),
            SetCriterionOptions.Perfect.IfGiven(Perfect),
            SetCriterionOptions.Solvable.IfGiven(Solvable)
        );

    /// <summary>Spells out a filter on tiles and the numbers of targets to reach, with no criterion that changes nothing in the game.</summary>
    public static SetCriteria Of(Game game, SetFilter tiles, NumberList solvable)
    {
        if (SetSpace.Of(game, tiles).Count == SetSpace.Of(game).Count)
            tiles = SetFilter.None;

        bool isPerfect = solvable.Span == NumberRange.Only(game.TargetCount);
        return new SetCriteria
        {
            EachTile = tiles.EachTile.IsAny ? null : tiles.EachTile,
            Primes = tiles.Primes,
            Large = tiles.Large.IsAny ? null : tiles.Large,
            Contains = tiles.Contains.Count == 0 ? null : [.. tiles.Contains],
            Without = tiles.Without.Count == 0 ? null : [.. tiles.Without],
            NoPairs = tiles.NoPairs,
            Perfect = isPerfect,
            Solvable = isPerfect || solvable.IsAny ? null : solvable,
        };
    }

    /// <summary>Returns the numbers of targets that a set may reach in a game.</summary>
    public NumberList SolvableIn(Game game)
    {
        NumberList solvable = Solvable ?? NumberList.Any;
        return Perfect == true ? solvable.Intersect(NumberRange.Only(game.TargetCount)) : solvable;
    }

    /// <summary>Returns these criteria, with the defaults wherever one is not given here.</summary>
    public SetCriteria Over(SetCriteria defaults) =>
        new()
        {
            EachTile = EachTile ?? defaults.EachTile,
            Primes = Primes ?? defaults.Primes,
            Large = Large ?? defaults.Large,
            Contains = Contains ?? defaults.Contains,
            Without = Without ?? defaults.Without,
            NoPairs = NoPairs ?? defaults.NoPairs,
            Perfect = Perfect ?? defaults.Perfect,
            Solvable = Solvable ?? defaults.Solvable,
        };

    /// <summary>Returns each criterion that is given, by itself.</summary>
    public IEnumerable<SetCriteria> Split()
    {
        SetCriteria[] singles =
        [
            new() { EachTile = EachTile },
            new() { Primes = Primes },
            new() { Large = Large },
            new() { Contains = Contains },
            new() { Without = Without },
            new() { NoPairs = NoPairs },
            new() { Perfect = Perfect },
            new() { Solvable = Solvable },
        ];
        return singles.Where(single => !single.IsEmpty);
    }
}
