using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>The columns of a table that say when each puzzle was broadcast.</summary>
internal sealed record AiringColumns(int? Episode, int? Date, int? Round)
{
    public IEnumerable<(string Role, int Column)> Found
    {
        get
        {
            (string Role, int? Column)[] all = [("episode", Episode), ("date", Date), ("round", Round)];
            return all.Where(one => one.Column is not null).Select(one => (one.Role, one.Column!.Value));
        }
    }

    public AiringText Of(SheetRow row, int daysBehind) =>
        new(Cell(row, Episode), AiringText.WithDaysAdded(Cell(row, Date), daysBehind), Cell(row, Round));

    private static string Cell(SheetRow row, int? column)
    {
        if (column is null)
            return "";

        return row.IsUnsaved(column.Value) ? AiringText.UnsavedFormula : row[column.Value].Trim();
    }
}
