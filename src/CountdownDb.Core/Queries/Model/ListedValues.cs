using CountdownDb.Notation;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;

namespace CountdownDb.Queries.Model;

/// <summary>
/// Reads lists of numbers in the light of a game. Text such as 99,600 is one number if the criterion could have that
/// value in the game, and is otherwise a list. An item of a list may also be something that the game cannot have.
/// </summary>
internal static class ListedValues
{
    private const int MaxNamedItems = 10;

    /// <summary>Returns the criteria with each such text read in one way or the other.</summary>
    public static Criteria Settle(Criteria criteria, Game game)
    {
        Criteria settled = criteria with { Sets = Settle(criteria.Sets, game) };
        foreach (InRange criterion in criteria.OnFields)
        {
            if (criterion.Values.AsThousands is not null && criterion.Field is NumberField field)
                settled = settled.With(field, Settle(criterion.Values, field, game));
        }

        return settled;
    }

    /// <inheritdoc cref="Settle(Criteria, Game)"/>
    public static SetCriteria Settle(SetCriteria sets, Game game)
    {
        if (ReferenceEquals(sets, SetCriteria.None))
            return sets;

        return sets with
        {
            EachTile = Settle(sets.EachTile, PuzzleFields.Largest, game),
            Large = Settle(sets.Large, PuzzleFields.Large, game),
            Solvable = Settle(sets.Solvable, PuzzleFields.Solvable, game),
        };
    }

    /// <summary>Returns a sentence for each list that could be read in two ways, and for each that has items which can match nothing.</summary>
    public static List<Message> Notes(Criteria criteria, Game game)
    {
        List<Message> notes = [];
        AddNotes(SetCriterionOptions.EachTile, PuzzleFields.Largest, criteria.Sets.EachTile);
        AddNotes(SetCriterionOptions.Large, PuzzleFields.Large, criteria.Sets.Large);
        AddNotes(SetCriterionOptions.Solvable, PuzzleFields.Solvable, criteria.Sets.Solvable);
        foreach (InRange criterion in criteria.OnFields)
        {
            if (criterion.Field is NumberField { Criterion: { } option } field)
                AddNotes(option, field, criterion.Values);
        }

        return notes;

        void AddNotes(OptionInfo option, NumberField field, NumberList? typed)
        {
            if (typed is null || typed.Items.Length < 2)
                return;

            NumberList meant = Settle(typed, field, game);
            if (typed.AsThousands is not null)
                notes.Add(DescribeReading(option, meant));

            NumberRange[] impossible = Array.FindAll(meant.Items, item => !CanMatch(item, field, game));
            if (impossible.Length > 0)
                notes.Add(DescribeImpossible(option, field, impossible, game));
        }
    }

    /// <summary>Returns advice to give the range of targets that would take in some numbers, or nothing if no game can have them.</summary>
    public static Message AdviseRange(NumberList targets, Game game)
    {
        NumberRange wanted = targets.Span;
        long last = wanted.Max == NumberRange.Open ? targets.Ranges[^1].Min : wanted.Max;
        NumberRange range = new(Math.Min(game.FirstTarget, Math.Max(1, wanted.Min)), Math.Max(game.LastTarget, last));
        if (range == game.Targets || range.Max > Limits.Target)
            return Message.Empty;

        return $" To allow {(targets.Ranges.Length == 1 && wanted.Min == wanted.Max ? "it" : "them")}, give {GameOptions.Range.Is(range)}.";
    }

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(typed))]
    private static NumberList? Settle(NumberList? typed, NumberField field, Game game)
    {
        if (typed?.AsThousands is not { } asThousands)
            return typed;

        long largest = asThousands.Max == NumberRange.Open ? asThousands.Min : asThousands.Max;
        return largest <= field.UpperBound(game) ? asThousands : new NumberList(typed.Items);
    }

    private static bool CanMatch(NumberRange item, NumberField field, Game game)
    {
        if (field == PuzzleFields.Target)
            return !item.Intersect(game.Targets).IsEmpty;
        if (field == PuzzleFields.Largest)
            return game.Pool.Values.Any(tile => item.Contains(tile));
        if (field == PuzzleFields.Large)
            return !item.Intersect(game.LargeTileCounts).IsEmpty;
        return item.Min <= field.UpperBound(game);
    }

    private static Message DescribeReading(OptionInfo option, NumberList meant)
    {
        if (meant.Items.Length > 1)
            return $"Read {option} as a list: {string.Join(" or ", meant.Ranges)}.";

        return $"Read {option} as {meant}, taking its commas for thousands. For a list, put semicolons between the numbers.";
    }

    private static Message DescribeImpossible(OptionInfo option, NumberField field, NumberRange[] items, Game game)
    {
        string named = Plural.List(items.Select(item => $"{item}"), MaxNamedItems);
        Message start = $"In {option.Bare}, {named} can match nothing in {game.InFull}";
        if (field == PuzzleFields.Target)
            return $"{start}, whose targets are {game.Targets}.{AdviseRange(new NumberList(items), game)}";
        if (field == PuzzleFields.Largest)
            return $"{start}, which has no such tile.";
        if (field == PuzzleFields.Large)
            return $"{start}, whose sets have {game.LargeTileCounts} large tiles.";
        return $"{start}, where the highest possible is {field.UpperBound(game):N0}.";
    }
}
