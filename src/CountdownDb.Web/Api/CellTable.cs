using CountdownDb.Files.Writing;
using CountdownDb.Tables;

namespace CountdownDb.Web.Api;

/// <summary>Rows whose fields have been read already. Reading a field may solve, so a reply is made of these inside its search's time limit.</summary>
internal sealed record CellTable(IReadOnlyList<Field<Cell[]>> Fields, IReadOnlyList<Cell[]> Rows)
{
    public static CellTable Read<TRow>(IReadOnlyList<Field<TRow>> fields, IEnumerable<TRow> rows)
    {
        Field<Cell[]>[] byPosition = [.. fields.Select((field, index) => new Field<Cell[]>(field.Name, field.Kind, cells => cells[index]))];
        return new CellTable(byPosition, [.. rows.Select(row => RowWriter.Read(fields, row))]);
    }
}
