using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.App.Puzzles;

/// <param name="Keep">Columns of the file to copy to the output.</param>
internal sealed record AnswerRequest(RulesChoice Rules, ReadingChoice Reading, IReadOnlyList<string> Keep, bool NeedsAnswer);

/// <summary>Solves or marks every row of a file, a batch at a time on all threads, and keeps their order.</summary>
internal sealed class AnswerFile
{
    // Batches are sized by work, where a plain puzzle of six tiles counts 1. They start small, so that the first rows come at once.
    private const int FirstWork = 64;
    private const int MaxWork = 4_096;
    private const int SlowWork = 64;

    private readonly Workspace _workspace;
    private readonly ReadOptions _options;
    private readonly PuzzleReader _reader;
    private readonly IEnumerable<(InputRow Row, Puzzle Puzzle)> _rows;

    /// <summary>Opens the file at once, so that a bad one is refused before any output begins.</summary>
    public AnswerFile(Workspace workspace, AnswerRequest request, PuzzleSource source, CancellationToken cancellation)
    {
        List<ColumnMap> tables = [];
        _workspace = workspace;
        _options = PuzzleSource.OptionsFor(workspace, workspace.LatestRated(request.Rules.Game), request.Reading) with
        {
            NeedsAnswer = request.NeedsAnswer,
            Keep = request.Keep,
            Cancellation = cancellation,
            Saw = (_, map) =>
            {
                bool isOpening = _rows is null;
                if (map is not null && isOpening)
                    tables.Add(map);
            },
        };
        _reader = new PuzzleReader(_options, request.Rules.In(_options.Game));
        _rows = _reader.Read(source.Open, source.Name);
        HasReplies = tables.Exists(table => table.HasReplies);
        if (_options.Keep.Where((_, index) => tables.TrueForAll(table => table.Kept[index] is null)).FirstOrDefault() is { } missing)
            throw new InputException(
                $"{source.Name} has no column {InputException.Quote(missing)} to keep: give a heading, a key or a position from 1."
            );
    }

    public int BadRows => _reader.BadRows;

    /// <summary>Whether the file's rows hold lists of replies, each of which gives a row of output.</summary>
    public bool HasReplies { get; }

    /// <summary>Is called with the number of rows that have been answered so far.</summary>
    public Action<long>? Progress { get; init; }

    /// <summary>
    /// Returns the headings of the fields, and then of the kept columns. A kept column that has a field's name gets the prefix
    /// "input_".
    /// </summary>
    public IReadOnlyList<Heading> Headings(IReadOnlyList<Heading> fields) =>
        [
            .. fields,
            .. _options.Keep.Select(name => new Heading(
                name.All(char.IsAsciiDigit) || fields.Any(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                    ? $"input_{name}"
                    : name,
                CellKind.Text
            )),
        ];

    public IEnumerable<Cell[]> Solve(IReadOnlyList<Field<PuzzleRecord>> fields) => Answer((_, puzzle) => [RowWriter.Read(fields, puzzle)]);

    public IEnumerable<Cell[]> ListSolutions(IReadOnlyList<Field<SolutionRecord>> fields) =>
        Answer((_, puzzle) => SolutionRecord.Of(puzzle).Select(solution => RowWriter.Read(fields, solution)), isSlow: true);

    // Marks every answer. Replies do not compete with one another, so each is scored as a round of its own.
    public IEnumerable<Cell[]> Mark(IReadOnlyList<Field<CheckRecord>> fields) =>
        Answer(
            (row, puzzle) =>
                (row.Replies is [_, ..] replies ? replies : [row.Answer!]).Select(
                    (reply, index) => RowWriter.Read(fields, CheckRecord.Round(puzzle, [reply])[0] with { Attempt = index + 1 })
                )
        );

    private static IEnumerable<List<(InputRow Row, Puzzle Puzzle)>> Batches(IEnumerable<(InputRow Row, Puzzle Puzzle)> rows, bool isSlow)
    {
        List<(InputRow, Puzzle)> batch = [];
        int work = 0;
        int allowed = FirstWork;
        foreach ((InputRow row, Puzzle puzzle) in rows)
        {
            batch.Add((row, puzzle));

            // Each tile beyond six makes a puzzle about eight times as slow.
            int extraTiles = Math.Max(0, puzzle.Set.Count - 6);
            work += isSlow ? SlowWork : 1 << (3 * extraTiles);
            if (work < allowed)
                continue;
            yield return batch;
            batch = [];
            work = 0;
            allowed = Math.Min(MaxWork, allowed * 2);
        }

        yield return batch;
    }

    private static Cell[] AppendKeptColumns(Cell[] cells, InputRow row, int kept) =>
        kept == 0 ? cells : [.. cells, .. Enumerable.Range(0, kept).Select(index => (Cell)row.Kept.ElementAtOrDefault(index))];

    private IEnumerable<Cell[]> Answer(Func<InputRow, PuzzleRecord, IEnumerable<Cell[]>> answer, bool isSlow = false)
    {
        PuzzleBatch puzzles = new(_reader.Rules, _options.Game);
        Cell[][] AnswerBatch(List<(InputRow Row, Puzzle Puzzle)> batch, CancellationToken stop) =>
            [
                .. puzzles
                    .Prepare(batch.ConvertAll(row => row.Puzzle), stop)
                    .SelectMany(
                        (puzzle, index) =>
                            answer(batch[index].Row, puzzle)
                                .Select(cells => AppendKeptColumns(cells, batch[index].Row, _options.Keep.Count))
                    ),
            ];

        Workers threads = new(_workspace.Settings.Threads, _options.Cancellation);
        long done = 0;
        foreach (
            Cell[][] answered in threads.Map(
                Batches(_rows, isSlow || _reader.Rules is { HasSquares: true } or { Fractions: true }),
                AnswerBatch
            )
        )
        {
            done += answered.Length;
            Progress?.Invoke(done);
            foreach (Cell[] cells in answered)
                yield return cells;
        }
    }
}
