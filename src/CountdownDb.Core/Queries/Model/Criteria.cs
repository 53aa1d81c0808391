using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Model;

/// <summary>
/// What a user asks of a puzzle and its set, before it has been checked against any game.
/// Every criterion that is given must hold, and null means that one is not given.
/// </summary>
internal sealed record Criteria
{
    public static Criteria None { get; } = new();

    public SetCriteria Sets { get; init; } = SetCriteria.None;

    /// <summary>Whether to leave out the puzzles that have aired, are scheduled or were withdrawn.</summary>
    public bool? Unused { get; init; }

    /// <summary>The criteria on single fields, such as the target or the level. No field comes twice.</summary>
    public InRange[] OnFields { get; private init; } = [];

    /// <summary>A puzzle that the matches must resemble.</summary>
    public Puzzle? Like { get; init; }

    public WhereClause? Where { get; init; }

    /// <summary>Indexes into <see cref="Tiers.Names"/>.</summary>
    public NumberList? Tier { get; init; }

    /// <summary>The criteria that are given, in the order and the spelling of stored keys.</summary>
    public WrittenOptions Written =>
        new([
            .. Sets.Written,
            CriterionOptions.Unused.IfGiven(Unused),
            .. CriterionOptions.OfFields.Select(one => one.Option.IfGiven(this[one.Field])),
            CriterionOptions.Like.IfGiven(Like),
            CriterionOptions.Where.IfGiven(Where),
            CriterionOptions.Tier.IfGiven(Tier),
        ]);

    /// <summary>The values that a field's own criterion asks for, or null if it is not given.</summary>
    public NumberList? this[PuzzleField wanted] => Array.Find(OnFields, criterion => criterion.Field == wanted)?.Values;

    /// <summary>Whether the field has a criterion, or appears in the condition.</summary>
    public bool Mentions(PuzzleField field) => this[field] is not null || WhereMentions(field);

    public bool WhereMentions(PuzzleField field) => Where is not null && Array.Exists(Where.Conditions, one => one.Fields.Contains(field));

    /// <summary>Returns a copy with one field's criterion replaced, or removed if the values are null.</summary>
    public Criteria With(FilterableField field, NumberList? values)
    {
        InRange[] others = Array.FindAll(OnFields, criterion => criterion.Field != field);
        if (values is null)
            return this with { OnFields = others };

        field.CheckCriterion(values);
        return this with { OnFields = [.. others, new InRange(field, values)] };
    }

    /// <summary>Returns a copy with the number of large tiles replaced, or left open if it is null.</summary>
    public Criteria WithLarge(NumberList? large) => this with { Sets = Sets with { Large = large } };

    /// <summary>Returns these criteria, with the defaults wherever one is not given here.</summary>
    public Criteria Over(Criteria defaults) =>
        new()
        {
            Sets = Sets.Over(defaults.Sets),
            Unused = Unused ?? defaults.Unused,
            OnFields = [.. OnFields.UnionBy(defaults.OnFields, criterion => criterion.Field)],
            Like = Like ?? defaults.Like,
            Where = Where ?? defaults.Where,
            Tier = Tier ?? defaults.Tier,
        };

    /// <summary>Returns each criterion that is given, by itself, in the order of <see cref="Written"/>.</summary>
    public IEnumerable<Criteria> Split()
    {
        Criteria[] singles =
        [
            .. Sets.Split().Select(sets => new Criteria { Sets = sets }),
            new() { Unused = Unused },
            .. CriterionOptions.OfFields.Select(one => None.With(one.Field, this[one.Field])),
            new() { Like = Like },
            new() { Where = Where },
            new() { Tier = Tier },
        ];
        return singles.Where(single => single.Written.Any());
    }
}
