using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Writing;
using CountdownDb.Queries;

namespace CountdownDb.App.Puzzles;

/// <summary>Solves or marks every row of a file, a batch at a time on all threads, and keeps their order.</summary>
internal sealed class AnswerFile(Workspace workspace, Func<string, string?> valueOf, PuzzleSource source, CancellationToken cancellation)
{
    // A batch's work, counting 1 for a plain puzzle of six tiles. Batches start small, so that the first rows come at once.
    private const int FirstWork = 64;
    private const int MostWork = 4_096;
    private const int SlowWork = 64;

    private PuzzleReader? _reader;

    public int BadRows => _reader?.BadRows ?? 0;

    /// <summary>Told how many rows have been given.</summary>
    public Action<long>? Progress { get; init; }

    public IEnumerable<Cell[]> Solve(IReadOnlyList<Field<PuzzleRecord>> fields) => Answer((_, puzzle) => [RowWriter.Read(fields, puzzle)]);

    public IEnumerable<Cell[]> ListSolutions(IReadOnlyList<Field<SolutionRecord>> fields) =>
        Answer((_, puzzle) => SolutionRecord.Of(puzzle).Select(solution => RowWriter.Read(fields, solution)), isSlow: true);

    public IEnumerable<Cell[]> Mark(IReadOnlyList<Field<CheckRecord>> fields) =>
        Answer((row, puzzle) => [RowWriter.Read(fields, CheckRecord.Round(puzzle, [row.Answer!])[0])], needsAnswer: true);

    private static IEnumerable<List<(InputRow Row, Puzzle Puzzle)>> Batches(IEnumerable<(InputRow Row, Puzzle Puzzle)> rows, bool isSlow)
    {
        List<(InputRow, Puzzle)> batch = [];
        (int work, int allowed) = (0, FirstWork);
        foreach ((InputRow row, Puzzle puzzle) in rows)
        {
            batch.Add((row, puzzle));
            work += isSlow ? SlowWork : 1 << Math.Max(0, 3 * (puzzle.Set.Count - 6));
            if (work < allowed)
                continue;
            yield return batch;
            (batch, work, allowed) = ([], 0, Math.Min(MostWork, allowed * 2));
        }

        yield return batch;
    }

    // The file is read here, so that one which is refused is refused before any output begins.
    private IEnumerable<Cell[]> Answer(
        Func<InputRow, PuzzleRecord, IEnumerable<Cell[]>> answer,
        bool needsAnswer = false,
        bool isSlow = false
    )
    {
        ReadOptions options = PuzzleSource.OptionsFrom(workspace, valueOf) with { NeedsAnswer = needsAnswer };
        _reader = new PuzzleReader(options, options.Game.Rules.With(valueOf));
        var batches = Batches(
            _reader.Read(source.Open, source.Name),
            isSlow || _reader.Rules is { HasSquares: true } or { Fractions: true }
        );
        return OnAllThreads(batches, new PuzzleBatch(_reader.Rules), answer);
    }

    private IEnumerable<Cell[]> OnAllThreads(
        IEnumerable<List<(InputRow Row, Puzzle Puzzle)>> batches,
        PuzzleBatch puzzles,
        Func<InputRow, PuzzleRecord, IEnumerable<Cell[]>> answer
    )
    {
        Cell[][] AnswerBatch(List<(InputRow Row, Puzzle Puzzle)> batch, CancellationToken stop) =>
            [.. puzzles.Prepare(batch.ConvertAll(row => row.Puzzle), stop).SelectMany((puzzle, at) => answer(batch[at].Row, puzzle))];

        using SearchControl threads = new(workspace.Settings.Threads, TimeSpan.MaxValue, cancellation);
        long done = 0;
        foreach (Cell[][] answered in threads.Map(batches, AnswerBatch))
        {
            done += answered.Length;
            Progress?.Invoke(done);
            foreach (Cell[] cells in answered)
                yield return cells;
        }
    }
}
