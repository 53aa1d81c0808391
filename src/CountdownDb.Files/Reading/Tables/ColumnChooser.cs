using CountdownDb.Files.Reading.Cells;
using CountdownDb.Notation;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>Decides what a table's columns hold. One is used if --map names it, or if its name and its contents both fit.</summary>
internal sealed class ColumnChooser(Table table, ReadOptions options)
{
    /// <exception cref="InputException">A column that is needed cannot be told.</exception>
    public ColumnMap Choose()
    {
        ColumnMap map = options.Map.Tiles is { } tiles ? new ColumnMap(table, Given(tiles)) : ChooseTiles();
        map =
            options.Map.Target is { } target && (!options.Map.HasLastAsTarget || Has(target))
                ? map with
                {
                    Target = GivenOne(target),
                }
                : WithTarget(map);
        if (options.NeedsAnswer)
        {
            map = options.Map.Answer is { } answer ? map with { Answer = GivenOne(answer) } : WithAnswer(map);
            map = map with { HasReplies = ReplyLists.AreIn(map, options) };
        }

        if (options.WantsAirings)
            map = map with { Airing = ChooseAiring(map) };

        map = map with { Kept = [.. options.Keep.Select(kept => Has(kept) ? GivenOne(kept) : (int?)null)] };
        options.Saw?.Invoke(table, map);
        return map;
    }

    private AiringColumns ChooseAiring(ColumnMap map)
    {
        int? Column(string role, string? given, string[] names, Func<string, bool> fits)
        {
            if (given is not null)
                return given == GivenColumns.NoColumn ? null : GivenOne(given);

            int[] beside = [.. Beside(map, names, mayCrossGap: true).Where(column => column != map.Target)];
            int[] named = Array.FindAll(beside, column => table.Cells(column).Any());
            if (Array.FindAll(named, column => table.Mostly(column, fits)) is [var first, ..])
                return first;

            // A column that is blank so far may be filled further down, or by formulas that have no saved value.
            if (
                named.Length == 0
                && beside.Length > 0
                && (table.Sample.Count >= Table.SampleRows - 1 || table.Sample.Any(row => row.IsUnsaved(beside[0])))
            )
                return beside[0];

            foreach (int column in named.Where(column => table.Names[column] == role))
                options.Warn(
                    Message.Warning(
                        $"{table.Label(column)} is left out, since cells such as {InputException.Quote(table.Cells(column).First())} cannot be read."
                    )
                );

            return null;
        }

        // In our own files, "episode" counts from 1, and "number" is what it airs under.
        string[] episodeNames =
            table.Names.Contains("revision") || table.Names.Contains("status") ? ["number", .. ColumnNames.Episode] : ColumnNames.Episode;
        return new AiringColumns(
            Column("episode", options.Map.Episode, episodeNames, AiringText.IsNumber),
            Column("date", options.Map.Date, ColumnNames.Date, AiringText.IsDate),
            Column("round", options.Map.Round, ColumnNames.Round, AiringText.IsNumber)
        );
    }

    private bool Has(string given) => GivenColumns.Find(given, table.Headings) is not null;

    private int[] Given(string given) =>
        GivenColumns.Find(given, table.Headings) ?? throw Refusal($"has no column {InputException.Quote(given)}");

    private int GivenOne(string given)
    {
        if (Given(given) is not [var one])
            throw Refusal($"can have only its tiles in several columns: choose one of {InputException.Quote(given)}");

        return one;
    }

    private ColumnMap ChooseTiles()
    {
        int[] taken = [.. options.Map.All.SelectMany(Given)];
        ColumnMap[] named =
        [
            .. NamedForTiles().Where(columns => !columns.Intersect(taken).Any()).Select(columns => new ColumnMap(table, columns)),
        ];
        if (table.Sample.Count == 0 && named.Length > 0)
            return named[0];

        // A column with more bad rows than good is still the tiles, if it has no rival and is no column of single numbers.
        bool IsMostlyGood(ColumnMap map)
        {
            (int good, int filled, _) = CountFitting(map);
            return good > 0 && 2 * good >= filled;
        }

        bool IsPartlyGood(ColumnMap map)
        {
            (int good, _, int lone) = CountFitting(map);
            return good > lone && table.Names[map.Tiles[0]] != "id";
        }

        return Array.Find(named, IsMostlyGood)
            ?? Array.Find(named, IsPartlyGood)
            ?? throw Refusal("has no column that is named for tiles and holds them", named.FirstOrDefault());
    }

    private IEnumerable<int[]> NamedForTiles()
    {
        foreach (int column in Named(ColumnNames.Tiles, table.Columns))
            yield return UnderOneHeading(column);
        foreach (var block in ColumnNames.Numbered(table.Names).GroupBy(BlockOfNumbered).Where(block => block.Count() > 1))
            yield return [.. block];
        foreach (int column in Named(ColumnNames.WholePuzzle, table.Columns))
            yield return [column];
    }

    // Large 1, Large 2, a gap, Small 1 and so on are one set. The same names over again are a second table.
    private int BlockOfNumbered(int column) => table.Names.Take(column).Count(name => name == table.Names[column]);

    /// <summary>One heading may stand over several columns of tiles: merged, or repeated.</summary>
    private int[] UnderOneHeading(int first)
    {
        bool Continues(int column) => table.Names[column] == table.Names[first] || !CellText.IsFilled(table.Headings[column]);
        bool isWholeList = table.Mostly(first, CellText.IsList) && table.Names.Any(ColumnNames.Target.Contains);
        return isWholeList ? [first] : [first, .. table.Columns.Take((first + 1)..table.BlockOf(first).End).TakeWhile(Continues)];
    }

    private (int Good, int Filled, int Lone) CountFitting(ColumnMap map)
    {
        string[] cells =
        [
            .. table
                .Sample.Where(row => map.Tiles.Any(column => CellText.IsFilled(row[column])))
                .Select(row => map.Row("", row))
                .Where(row => row.Kind == RowKind.Puzzle)
                .Select(row => row.Puzzle),
        ];

        // An id such as 91-3 is an episode's. One of ours has its target in it.
        bool Fits(string cell) =>
            CellText.TryParse(cell) is { Tiles.Count: var tiles }
            && (tiles == options.Game.Size || PuzzleText.MarksTarget(cell) || (tiles > 1 && table.Names[map.Tiles[0]] != "id"));
        return (cells.Count(Fits), cells.Length, cells.Count(CellText.IsLoneNumber));
    }

    private ColumnMap WithTarget(ColumnMap map)
    {
        if (!options.Map.HasLastAsTarget && ChooseTarget(map) is { } column)
            return map with { Target = column };

        return map with
        {
            Layout = BareListLayout.For(table.Sample.Select(row => map.Row("", row).Puzzle), options),
        };
    }

    private int? ChooseTarget(ColumnMap map)
    {
        InputRow[] rows =
        [
            .. table.Sample.Select(row => map.Row("", row)).Where(row => row.Kind == RowKind.Puzzle && CellText.IsFilled(row.Puzzle)),
        ];
        bool hasItsOwn = rows.Any(row => CellText.TryParse(row.Puzzle)?.Target is not null);

        // Beside puzzles that are whole, a "total" is a score.
        int[] named =
        [
            .. Beside(map, ColumnNames.Target, mayCrossGap: options.Target is null)
                .Where(column => table.Names[column] != "total" || !rows.All(row => PuzzleText.MarksTarget(row.Puzzle))),
        ];
        foreach (int column in named)
        {
            ColumnMap tried = map with { Target = column };
            if (!table.Sample.Any(row => CellText.TryParseTarget(tried.Row("", row).Target ?? "") is not null))
                continue;
            if (
                named.Count(other => table.Headings[other].Trim().Equals(table.Headings[column].Trim(), StringComparison.OrdinalIgnoreCase))
                != 1
            )
                throw Refusal($"has two columns called {table.Label(column)}");

            return column;
        }

        // A column that is empty so far may be filled further down.
        if (named is [var first, ..] && !table.Cells(first).Any() && (rows.Length == 0 || hasItsOwn || options.Target is not null))
            return first;
        if (rows.Length == 0 || hasItsOwn || (options.Target is not null && named.Length == 0))
            return null;
        throw Refusal("has no column that is named for the target and holds it", named.Length > 0 ? map with { Target = named[0] } : null);
    }

    private ColumnMap WithAnswer(ColumnMap map)
    {
        int[] named = Beside(map, ColumnNames.Answer, mayCrossGap: true);
        bool HoldsWorking(int column) =>
            table.Sample.Any(row => CellText.IsWorking((map with { Answer = column }).Row("", row).Answer ?? ""));
        if (Array.FindAll(named, HoldsWorking) is [var first, .. var rivals])
        {
            // Beside a model's response, "answer" is as likely to be the key.
            bool IsReply(int column) => ColumnNames.Reply.Contains(table.Names[column]);
            if (!IsReply(first) && Array.Exists(rivals, rival => IsReply(rival) && !table.Cells(rival).SequenceEqual(table.Cells(first))))
                throw Refusal("may have both an answer key and replies");

            return map with
            {
                Answer = first,
                RivalAnswers = rivals,
            };
        }

        // Answers that show no working at all are still answers, to be marked wrong.
        if (named is [var bare, ..] && (table.Names[bare] is "answer" or "response" || !table.Cells(bare).Any()))
            return map with { Answer = bare };

        throw Refusal("has no column that is named for the answer and holds working");
    }

    /// <summary>Columns of these names in the tiles' own table; or, if it has none, those past a gap whose rows line up with it.</summary>
    private int[] Beside(ColumnMap map, string[] names, bool mayCrossGap)
    {
        bool LinesUp(int column) =>
            table.Sample.All(row => !CellText.IsFilled(row[column]) || map.Tiles.Any(tile => CellText.IsFilled(row[tile])))
            && 2 * table.Cells(column).Count() > table.Cells(map.Tiles[0]).Count();
        int[] own = Named(names, table.Columns.Take(map.Extent).Except(map.Tiles));
        return own.Length > 0 || !mayCrossGap ? own : Named(names, table.Columns.Except(map.Tiles).Where(LinesUp));
    }

    private int[] Named(string[] names, IEnumerable<int> among) =>
        [.. among.Where(column => names.Contains(table.Names[column])).OrderBy(column => Array.IndexOf(names, table.Names[column]))];

    private InputException Refusal(string cause, ColumnMap? misfit = null) => new ColumnAdvice(table, options).Refusal(cause, misfit);
}
