using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.Files.Reading.Workbooks;

/// <summary>Reads puzzles from an xlsx workbook: every visible sheet whose columns fit, or else the first that has any rows.</summary>
internal sealed class WorkbookInput(byte[] bytes, string name, ReadOptions options)
{
    private readonly string _unreadable = $"{name} cannot be read as an xlsx workbook: open it and save it again, as xlsx or CSV.";

    public static bool Recognises(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    public IEnumerable<InputRow> Read()
    {
        Workbook workbook = Guarded(() => new Workbook(bytes, name, options.Cancellation));
        if (workbook.Sheets.FindAll(sheet => sheet.IsHidden) is { Count: > 0 } hidden)
            options.Warn(Message.Warning($"hidden sheets are not read, and {name} has {Names(hidden)}. Unhide any that you want."));

        Sheet[] filled =
        [
            .. workbook
                .Sheets.Index()
                .Where(one => !one.Item.IsHidden)
                .Select(one => Open(workbook, one.Index))
                .Where(sheet => sheet.Head.Count > 0),
        ];
        Array.ForEach(filled, sheet => options.Saw?.Invoke(sheet.Table, null));
        Sheet[] wanted = [.. FittingMaps(filled).Where(sheet => !(sheet.HasOwnMap && sheet.Options.Map.Tiles == GivenColumns.NoColumn))];

        Dictionary<SheetPart, IEnumerable<InputRow>> read = [];
        List<(InputException Error, bool IsBinding)> refusals = [];
        foreach (Sheet sheet in wanted.Where(sheet => sheet.Table.HasHeader || sheet.HasOwnMap))
        {
            try
            {
                read[sheet.Part] = sheet.Reader.ReadColumns(sheet.Rows, sheet.Table);
            }
            catch (InputException error)
            {
                refusals.Add((error, sheet.HasOwnMap));
            }
        }

        // A sheet whose columns the user has chosen is never passed over.
        if (refusals.Where(refusal => refusal.IsBinding || read.Count == 0).Select(refusal => refusal.Error).FirstOrDefault() is { } first)
            throw first;

        if (read.Count == 0 && Array.Find(wanted, sheet => sheet.Table.Sample.Count > 0) is { } bare)
            read[bare.Part] = options.Map.NamesNoColumn
                ? bare.Reader.ReadTyped(bare.Rows, bare.Head, [bare.Table])
                : bare.Reader.ReadColumns(bare.Rows, bare.Table);

        if (wanted.Select(sheet => sheet.Part).Except(read.Keys).ToList() is { Count: > 0 } passed)
            options.Warn(Message.Warning($"no columns of puzzles were found in {Names(passed)}, so nothing there is read."));

        return read.Values.SelectMany(rows => rows);
    }

    private static string Names(List<SheetPart> sheets) =>
        $"the sheet{(sheets.Count > 1 ? "s" : "")} {string.Join(", ", sheets.Select(sheet => InputException.Quote(sheet.Name)))}";

    /// <summary>One map serves the whole workbook. If some sheet has all its columns, the others tell for themselves those that they lack.</summary>
    private IEnumerable<Sheet> FittingMaps(Sheet[] sheets)
    {
        if (Array.Exists(sheets, sheet => options.Map.Within(sheet.Table.Headings) == options.Map))
            return sheets.Select(sheet =>
                sheet.HasOwnMap ? sheet : sheet with { Options = options with { Map = options.Map.Within(sheet.Table.Headings) } }
            );

        return sheets;
    }

    private Sheet Open(Workbook workbook, int index)
    {
        SheetPart part = workbook.Sheets[index];
        GivenColumns? own = options.SheetMaps.GetValueOrDefault(index);
        string quoted = InputException.Quote(part.Name);
        (string title, string place) = workbook.Sheets.Count > 1 ? ($"{name}, sheet {quoted}", $"Sheet {quoted}, row") : (name, "Row");
        IEnumerable<SheetRow> rows = Rows(new SheetCells(workbook, part, Table.MaxColumns));
        List<SheetRow> head = SheetReader.Head(rows);
        Table table = Table.Of(title, head, HeaderFinder.Find(head, own ?? options.Map), options.Target, isGrid: true) with
        {
            Sheet = (index, part.Name),
            DaysBehind = workbook.Formats.DaysBehind,
        };
        return new Sheet(part, place, rows, head, table, options with { Map = own ?? options.Map }, HasOwnMap: own is not null);
    }

    private IEnumerable<SheetRow> Rows(SheetCells cells)
    {
        using IEnumerator<CellRow> rows = cells.Rows().GetEnumerator();
        while (Guarded(rows.MoveNext))
            yield return new SheetRow(rows.Current.Line, rows.Current.Cells)
            {
                Formulas = rows.Current.Formulas,
                Unsaved = rows.Current.Unsaved.Count > 0 ? rows.Current.Unsaved : null,
            };
    }

    private T Guarded<T>(Func<T> read) => BrokenFiles.Guard(_unreadable, read);

    private sealed record Sheet(
        SheetPart Part,
        string Place,
        IEnumerable<SheetRow> Rows,
        List<SheetRow> Head,
        Table Table,
        ReadOptions Options,
        bool HasOwnMap
    )
    {
        public SheetReader Reader => new(Table.Title, Place, Options);
    }
}
