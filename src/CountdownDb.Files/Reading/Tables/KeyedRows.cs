using CountdownDb.Files.Reading.Cells;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Reads records as puzzles. Those with the same keys are one table, and a file may mix several.</summary>
internal sealed class KeyedRows(string name, ReadOptions options)
{
    private const int MaxDescribed = 5;

    private readonly Dictionary<string, ColumnMap> _maps = [];
    private readonly HashSet<string> _described = [];
    private BareListLayout? _layout;

    /// <summary>Refuses the file now if none of its first records can be read.</summary>
    public IEnumerable<InputRow> Read(IEnumerable<KeyedRow> rows)
    {
        IEnumerator<KeyedRow> next = rows.GetEnumerator();
        List<KeyedRow> head = [];
        while (head.Count < Table.SampleRows && next.MoveNext())
            head.Add(next.Current);

        InputException?[] refusals = [.. head.Where(row => row.Problem is null).GroupBy(Shape).Select(alike => TryLearn([.. alike]))];
        if (refusals.Length > 0 && refusals.All(refusal => refusal is not null))
            throw refusals[0]!;
        return head.Concat(Rest(next)).Select(row => Read(row) with { Section = row.Section });
    }

    private static IEnumerable<KeyedRow> Rest(IEnumerator<KeyedRow> next)
    {
        using (next)
        {
            while (next.MoveNext())
                yield return next.Current;
        }
    }

    private static string Shape(KeyedRow row) => string.Join('\n', row.Keys);

    private bool IsTyped(KeyedRow row) => row.Keys.Length == 0 && row.Cells.Count > 0 && options.Map.NamesNoColumn;

    private InputRow Read(KeyedRow row)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (row.Problem is not null)
            return InputRow.Bad(row.Place, row.Problem);
        if (IsTyped(row))
            return InputRow.Typed(row.Place, string.Join(' ', row.Cells), _layout);
        string shape = Shape(row);
        if (_maps.ContainsKey(shape) || TryLearn([row], title: "It") is not { } refusal)
            return _maps[shape].Row(row.Place, row.AsRow());

        InputRow unread = OtherRounds.IsRecord(row.Keys, row.Cells)
            ? new(row.Place, "") { Kind = RowKind.OtherRound }
            : InputRow.Bad(row.Place, refusal.Message);
        return unread with { Airing = row.AiringByKeys() };
    }

    /// <summary>Chooses the columns of records with the same keys, or returns why it cannot.</summary>
    private InputException? TryLearn(KeyedRow[] alike, string? title = null)
    {
        SheetRow[] sample = Array.ConvertAll(alike, row => row.AsRow());
        Table table =
            alike[0].Keys.Length == 0 ? Table.WithoutHeader(title ?? name, sample) : new Table(title ?? name, alike[0].Keys, sample);
        try
        {
            string description;
            if (IsTyped(alike[0]))
            {
                SheetReader.RefuseIfMoreThanPuzzles(table, options);
                _layout = BareListLayout.For(sample.Select(row => row.Typed), options);
                description = "a typed puzzle in each item";
            }
            else
            {
                ColumnMap map = new ColumnChooser(table, options).Choose();
                _maps[Shape(alike[0])] = map;
                description = map.Describe();
            }

            if (_described.Count < MaxDescribed && _described.Add(description))
                options.Say($"Reading {name}: {description}.");
            return null;
        }
        catch (InputException refusal)
        {
            return refusal;
        }
    }
}
