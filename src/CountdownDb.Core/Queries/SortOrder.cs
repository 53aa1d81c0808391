using CountdownDb.Analysis;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries;

/// <summary>A field to sort by, and the direction.</summary>
internal sealed record SortOrder(string Field, bool Descending)
{
    public static SortOrder Parse(string text) => text.Trim().ToLowerInvariant().Split(':') switch
    {
        [var field] => new(field == "ops" ? "operations" : field, false),
        [var field, "asc" or "desc"] parts => Parse(field) with { Descending = parts[1] == "desc" },
        _ => throw new InputException($"sort cannot be {InputException.Quote(text)}: give a field, or a field and :desc."),
    };

    /// <summary>A number for each row, lowest for the row that comes first.</summary>
    public Func<TRow, UInt128> Key<TRow>(FieldList<TRow> fields, Game game)
    {
        Field<TRow> field = fields[Field];
        SetSpace sets = SetSpace.Of(game);
        Func<TRow, UInt128> ascending = field switch
        {
            { Name: "tiles" } => row => sets.RankOf((TileSet)field.Read(row).Value!)!.Value,
            { Name: "id" } => row => (sets.RankOf((TileSet)fields["tiles"].Read(row).Value!)!.Value << 24) + (ulong)fields["target"].Read(row).Number,
            { Name: "technique" } => row => field.Read(row).Value is string name ? (uint)Techniques.Parse(name) : 0,
            { Kind: CellKind.Integer or CellKind.Flag } => row => field.Read(row) is var cell && cell.Value is UInt128 big ? big : cell.Value is true ? 1 : (ulong)cell.Number,
            _ => throw new InputException($"Rows cannot be sorted by {field.Name}: sort by a number, tiles or technique."),
        };
        return Descending ? row => ~ascending(row) : ascending;
    }
}
