using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries;

/// <summary>A field to sort by, and the direction.</summary>
internal sealed record SortOrder(string Field, bool Descending)
{
    public static SortOrder Parse(string text) =>
        text.Trim().ToLowerInvariant().Split(':') switch
        {
            [var field] => new(
                field switch
                {
                    "ops" => "operations",
                    "id" => "tiles",
                    _ => field,
                },
                false
            ),
            [var field, "asc" or "desc"] parts => Parse(field) with { Descending = parts[1] == "desc" },
            _ => throw new InputException($"sort cannot be {InputException.Quote(text)}: give a field, or a field and :desc."),
        };

    /// <summary>Whether all puzzles of a set have the same key.</summary>
    public bool IsOfSet => Field is "tiles" or "large";

    /// <summary>Drops those of a set's puzzles that cannot come before a key, a column at a time and not a row at a time.</summary>
    public void KeepBefore(UInt128 key, SetResults results, Span<ulong> chosen)
    {
        long bound = long.CreateSaturating(Descending ? ~key : key);
        if (bound == long.MaxValue)
            return;
        NumberRange better = Descending ? NumberRange.From(bound + 1) : new NumberRange(0, bound - 1);
        (Column? column, NumberRange range) = Field switch
        {
            "distance" => (results.Misses, SetResults.MissesAt(better)),
            "operations" => (results.Operations, better),
            "peak" => (results.Analysis?.Peaks, better),
            "solutions" => (results.Analysis?.Solutions, better),
            "difficulty" => (results.Analysis?.Difficulties, better),
            "level" => (results.Analysis?.Difficulties, DifficultyModel.DifficultiesAt(better)),
            "technique" => (results.Analysis?.Techniques, better),
            _ => (null, better),
        };
        column?.Keep(range, chosen);
        if (Field == "chance" && TelevisedRound.Targets.Covers(new(results.FirstTarget, results.FirstTarget + results.Count - 1)))
            TelevisedRound.Keep(better, results, chosen);

        // These two rise with the target, so the rows to drop are all at one end.
        if (Field == "target" || (Field == "nearest" && results.Operations is not null))
        {
            int first = 0;
            int end = results.Count;
            while (first < end)
            {
                int middle = (first + end) / 2,
                    value = Field == "target" ? results.FirstTarget + middle : results.Nearest(middle);
                (first, end) = better.Contains(value) == Descending ? (first, middle) : (middle + 1, end);
            }

            ulong[] kept = Descending ? Bits.Run(chosen.Length, first, results.Count - 1) : Bits.Run(chosen.Length, 0, first - 1);
            for (int word = 0; word < chosen.Length; word++)
                chosen[word] &= kept[word];
        }
    }

    /// <summary>A number for each row, lowest for the row that comes first.</summary>
    public Func<TRow, UInt128> Key<TRow>(FieldList<TRow> fields, Game game)
    {
        Field<TRow> field = fields[Field];
        SetSpace sets = SetSpace.Of(game);
        Func<TRow, UInt128> ascending = field switch
        {
            { Name: "tiles" } => row => sets.RankOf((TileSet)field.Read(row).Value!)!.Value,
            { Name: "technique" } => row => field.Read(row).Value is string name ? (uint)Techniques.Parse(name) : 0,
            { Kind: CellKind.Integer or CellKind.Flag } => row =>
                field.Read(row) is var cell && cell.Value is UInt128 big ? big
                : cell.Value is true ? 1
                : (ulong)cell.Number,
            _ => throw new InputException($"Rows cannot be sorted by {field.Name}: sort by a number, tiles or technique."),
        };
        return Descending ? row => ~ascending(row) : ascending;
    }
}
