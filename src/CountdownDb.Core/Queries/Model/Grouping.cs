using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Sets;
using CountdownDb.Tables;

namespace CountdownDb.Queries.Model;

/// <summary>One group's count, or an estimate of it.</summary>
internal sealed record GroupCount(GroupKey Key, Estimate Estimate);

/// <summary>The fields that counts and measures go by. Each is a number, or the whole set, or each tile of the set.</summary>
internal sealed class Grouping
{
    public Grouping(IEnumerable<Heading> fields)
    {
        By = [.. fields.DistinctBy(field => field.Name).Select(RequireGroupable)];
        if (By.Count > GroupKey.MaxFields)
            throw new InputException(ProblemCode.BadValue, $"A count goes by at most {GroupKey.MaxFields} fields: give fewer.");
    }

    /// <summary>Puts all the matches in one group, which exists even if there are none.</summary>
    public static Grouping None { get; } = new([]);

    public IReadOnlyList<PuzzleField> By { get; }

    public static Grouping Of(params PuzzleField[] fields) => new(fields);

    /// <summary>Reads the names of fields, with commas between.</summary>
    public static Grouping Parse(string names) =>
        new(new FieldList<PuzzleRecord>([.. PuzzleFields.All, PuzzleFields.Tile]) { Extras = PuzzleFields.ThemeFlags }.Pick(names));

    /// <summary>Throws if a game's puzzles cannot be grouped in this way.</summary>
    public void Check(Game game, bool isSampled)
    {
        foreach (PuzzleField field in By)
            field.RequireIn(game);

        if (isSampled && By.Contains(PuzzleFields.Tiles))
            throw new InputException(
                ProblemCode.BadValue,
                "A sample says nothing of the sets that it leaves out, so an estimate cannot go by tiles."
            );
    }

    /// <summary>Returns what output shows for one field of a group's key.</summary>
    /// <param name="space">The sets of the query. A key holds a set as its rank among these.</param>
    public Cell ToCell(GroupKey key, int index, SetSpace space)
    {
        if (By[index] is NumberField number)
            return number.ToCell(key[index]);

        return By[index] == PuzzleFields.Tiles ? space[(UInt128)key[index]!.Value] : (Cell)key[index];
    }

    private static PuzzleField RequireGroupable(Heading field)
    {
        if (field is NumberField or TilesField or TileField)
            return (PuzzleField)field;

        throw new InputException(
            ProblemCode.BadValue,
            $"Puzzles cannot be counted by {field.Name}: choose a number, a flag, technique, tiles or tile."
        );
    }
}
