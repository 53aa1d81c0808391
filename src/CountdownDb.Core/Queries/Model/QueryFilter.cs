using CountdownDb.Analysis;
using CountdownDb.OneTarget;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Model;

/// <summary>Which puzzles or sets a query is about. It never changes, and its criteria have been checked against its game.</summary>
internal sealed class QueryFilter
{
    private readonly Criteria _typedCriteria;

    private QueryFilter(GamePart scope, Criteria criteria, bool isOfSets)
    {
        _typedCriteria = criteria;
        Scope = scope;
        IsOfSets = isOfSets;
        Criteria = ListedValues.Settle(criteria, Game);
        if (isOfSets)
            CheckForSets();
        else
            CheckForPuzzles();

        WhereAnalysis where = new(Criteria.Where);
        Tiles = scope.Sets.TileFilter.And(Criteria.Sets.TileFilter).And(where.Tiles);
        if (Criteria.Like is not null)
            Tiles = Tiles.And(new SetFilter { Large = NumberRange.Only(Criteria.Like.Set.Large) });

        WantsPerfectSets = scope.Sets.Perfect == true || Criteria.Sets.Perfect == true || where.WantsPerfectSets;
        Solvable = scope.Sets.SolvableIn(Game).Intersect(Criteria.Sets.SolvableIn(Game)).Intersect(where.ValuesOf(PuzzleFields.Solvable));
        if (WantsPerfectSets)
            Solvable = Solvable.Intersect(NumberRange.Only(Game.TargetCount));

        Targets = (Criteria[PuzzleFields.Target] ?? NumberList.Any).Intersect(where.ValuesOf(PuzzleFields.Target));
        RestOfWhere = where.Rest.BindTo(Game);
        OnFields = isOfSets ? RestOfWhere : new AllOf([.. ListFieldCriteria(), RestOfWhere]);
        NeedsWholeRange = WantsPerfectSets || scope.IsListed || Criteria.Sets.NeedsWholeRange || RestOfWhere.Fields.Any(IsOfWholeRange);
    }

    /// <summary>The whole game, or the part that was named in its place.</summary>
    public GamePart Scope { get; }

    public Game Game => Scope.Game;

    public Criteria Criteria { get; }

    /// <summary>Whether the rows are sets, and not puzzles.</summary>
    public bool IsOfSets { get; }

    /// <summary>The puzzles to leave out. It is null unless the criteria ask for unused ones.</summary>
    public UsedPuzzles? Used { get; private init; }

    public DataSplit? Split { get; private init; }

    /// <summary>All that the scope, the criteria and the condition ask of the tiles alone.</summary>
    public SetFilter Tiles { get; }

    /// <summary>The sets that pass <see cref="Tiles"/>. A seeded draw shuffles their puzzles, so what counts here can never change.</summary>
    public SetSpace Space => field ??= SetSpace.Of(Game, Tiles);

    public bool WantsPerfectSets { get; }

    /// <summary>The numbers of targets that a set may reach.</summary>
    public NumberList Solvable { get; }

    /// <summary>The only targets that can match.</summary>
    public NumberList Targets { get; }

    /// <summary>The distances that may match. Only solvable puzzles are wanted, unless a criterion or the condition says otherwise.</summary>
    public NumberList Distances => Criteria[PuzzleFields.Distance] ?? (IsSolvableByDefault ? NumberRange.Only(0) : NumberRange.Any);

    /// <summary>Whether only solvable puzzles match because nothing says which are wanted.</summary>
    public bool IsSolvableByDefault => !Criteria.Mentions(PuzzleFields.Distance) && !Criteria.WhereMentions(PuzzleFields.Nearest);

    /// <summary>What the condition asks beyond <see cref="Tiles"/> and <see cref="WantsPerfectSets"/>.</summary>
    public AllOf RestOfWhere { get; }

    /// <summary>The criteria on a puzzle's fields, with <see cref="RestOfWhere"/>. A tier and a likeness are not in it, since they take work to prepare.</summary>
    public AllOf OnFields { get; }

    /// <summary>Whether a set must be solved for every target of the game, and not only for those that can match.</summary>
    public bool NeedsWholeRange { get; }

    public bool NeedsSolving => Cost >= FieldCost.Solved || NeedsWholeRange;

    public bool NeedsAnalysis => Cost >= FieldCost.Analysed;

    public bool NeedsRatings => Cost >= FieldCost.Rated;

    /// <summary>Whether a criterion is on a field that no store has, so that each puzzle takes a search.</summary>
    public bool NeedsSearches => OnFields.Cost == FieldCost.Searched;

    /// <summary>Whether every set of <see cref="Space"/> meets the criteria on sets.</summary>
    public bool AdmitsWholeSpace => !NeedsWholeRange && RestOfWhere.IsEmpty;

    /// <summary>The smallest part that has every set which can match.</summary>
    public GamePart SmallestPart => new(Game, SetCriteria.Of(Game, Tiles, Solvable));

    /// <summary>Sentences about lists of numbers that may not mean what the user thinks.</summary>
    public List<Message> Notes => ListedValues.Notes(_typedCriteria, Game);

    private FieldCost Cost => Criteria.Tier is null && Criteria.Like is null ? OnFields.Cost : FieldCost.Rated;

    /// <param name="used">The puzzles that have been used, which are left out only if the criteria ask for that.</param>
    public static QueryFilter OfPuzzles(GamePart scope, Criteria criteria, UsedPuzzles? used = null, DataSplit? split = null) =>
        new(scope, criteria, isOfSets: false) { Used = criteria.Unused == true ? used : null, Split = split };

    public static QueryFilter OfPuzzles(Game game, Criteria criteria) => OfPuzzles(new GamePart(game), criteria);

    public static QueryFilter OfSets(GamePart scope, Criteria criteria) => new(scope, criteria, isOfSets: true);

    /// <summary>Returns a filter of the same scope with other criteria.</summary>
    public QueryFilter With(Criteria criteria) => IsOfSets ? OfSets(Scope, criteria) : OfPuzzles(Scope, criteria, Used, Split);

    /// <summary>Returns the filter that passes every target of each set that meets the criteria on sets.</summary>
    public QueryFilter EveryTargetOfSets() =>
        With(new Criteria { Sets = Criteria.Sets, Where = Criteria.Where?.AboutSets() }.With(PuzzleFields.Distance, NumberList.Any));

    public QueryFilter WithoutSplit() => Split is null ? this : OfPuzzles(Scope, Criteria, Used);

    /// <summary>Whether a part of the game has every set that can match.</summary>
    public bool LiesWithin(GamePart part)
    {
        bool hasAllTiles = SetSpace.Of(Game, Tiles.And(part.Sets.TileFilter)).Count == Space.Count;
        NumberList solvableOutside = Solvable
            .Intersect(new NumberRange(0, Game.TargetCount))
            .Intersect(part.Sets.SolvableIn(Game).Complement());
        return hasAllTiles && solvableOutside.IsEmpty;
    }

    private static bool IsOfWholeRange(PuzzleField field) => field is FilterableField { NeedsWholeRange: true };

    private IEnumerable<InRange> ListFieldCriteria()
    {
        foreach (FieldOption option in CriterionOptions.OfFields)
        {
            if (option.Field != PuzzleFields.Distance && Criteria[option.Field] is { } values)
                yield return new InRange(option.Field, values);
            else if (option.Field == PuzzleFields.Distance && !Distances.IsAny)
                yield return new InRange(option.Field, Distances);
        }
    }

    private IEnumerable<PuzzleField> ListMentionedFields() =>
        Criteria.OnFields.Concat(Criteria.Where?.Conditions ?? []).SelectMany(condition => condition.Fields);

    private void CheckForPuzzles()
    {
        Game.Rules.Check(Game.Size);
        if (Distances.Span.Max > 0)
            Game.RequireAnswers("a distance above 0");
        if (Criteria.Tier is not null || Criteria.Like is not null)
            PuzzleFields.Difficulty.RequireIn(Game);

        if (Criteria.Like is { } model)
        {
            if (!Analyser.Covers(model.Set, Game.Rules))
                throw new InputException(
                    ProblemCode.BadValue,
                    $"{CriterionOptions.Like} needs a puzzle with a method, and those exist {Analyser.Scope}."
                );

            TargetSearch.RequireAnswer(model.Set, Game.Rules);
        }

        // A game that lacks several of the fields is refused for the most expensive one, whose advice covers the others.
        foreach (PuzzleField field in ListMentionedFields().OrderByDescending(field => (int)field.Cost))
            field.RequireIn(Game);
    }

    private void CheckForSets()
    {
        string? ofPuzzles = ListMentionedFields().FirstOrDefault(field => !field.IsOfSet)?.Name;
        ofPuzzles ??= (Criteria with { Sets = SetCriteria.None, Where = null }).Written.FirstOrDefault()?.Name;
        if (ofPuzzles is null)
            return;

        string ofSets = string.Join(", ", PuzzleFields.All.OfType<SetField>().Select(field => field.Name));
        throw new InputException(ProblemCode.BadValue, $"A set has no {ofPuzzles}: use {ofSets}, or search for puzzles.");
    }
}
