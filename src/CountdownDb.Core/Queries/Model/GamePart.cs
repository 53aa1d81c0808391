using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Model;

/// <summary>Those sets of a game that meet some set criteria, which a build can store. With no criteria, it is the whole game.</summary>
internal sealed record GamePart(Game Game, SetCriteria Sets) : IWorded
{
    public GamePart(Game game)
        : this(game, SetCriteria.None)
    {
        Name = game.Name;
    }

    /// <summary>What the views list it under. It is not in the <see cref="Key"/>, and is null where only the key is known.</summary>
    public string? Name { get; init; }

    public bool IsWhole => Sets.IsEmpty;

    /// <summary>What a sentence calls it.</summary>
    public string Noun => IsWhole ? "game" : "part";

    /// <summary>Such as "the game primes" or "the part above-25", for a message.</summary>
    public Message InFull => IsWhole ? (Message)$"{Game.InFull}" : $"the part {this}";

    /// <summary>Whether its sets are chosen by the targets that they reach, so that a census must list them first.</summary>
    public bool IsListed => Sets.NeedsWholeRange;

    /// <summary>The options that choose it, for a message.</summary>
    public WrittenOptions Choice => new([.. Game.Choice, .. Sets.Written]);

    public string Key => IsWhole ? Game.Key : $"{Game.Key} {Sets.Written.Key}";

    /// <summary>The sets that its criteria on tiles allow.</summary>
    public SetSpace Space => SetSpace.Of(Game, Sets.TileFilter);

    /// <summary>Whether the criteria plainly allow no set at all.</summary>
    public bool HasNoSets => Space.Count == 0 || Sets.SolvableIn(Game).Intersect(new NumberRange(0, Game.TargetCount)).IsEmpty;

    /// <summary>
    /// Returns set criteria that choose, from the whole game, those sets of this part that meet further criteria.
    /// Whatever outlives a query keeps these in place of the part's name, since the part may be discarded.
    /// </summary>
    public SetCriteria Narrow(SetCriteria further)
    {
        if (IsWhole)
            return further;

        further = ListedValues.Settle(further, Game);
        SetCriteria both = SetCriteria.Of(
            Game,
            Sets.TileFilter.And(further.TileFilter),
            Sets.SolvableIn(Game).Intersect(further.SolvableIn(Game))
        );
        if (new GamePart(Game, both).HasNoSets)
            throw new InputException(
                ProblemCode.CannotFill,
                $"No set of {InFull}, which has '{Sets.Written}', meets '{further.Written}': change the criteria, or name the whole game."
            );

        return both;
    }

    /// <summary>A part that has no name is known by its key, which a page puts into words.</summary>
    public string In(Voice voice) =>
        voice.UnnamedGame is null || IsWhole || (Name is not null && Name != Key) ? ToString() : Choice.In(voice);

    public override string ToString() => Name ?? (IsWhole ? Game.Name : Key);
}
