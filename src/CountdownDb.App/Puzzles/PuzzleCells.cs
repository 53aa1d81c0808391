using CountdownDb.Files.Writing;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.App.Puzzles;

/// <summary>Reads the fields of many puzzles, on all threads when that takes searches.</summary>
internal static class PuzzleCells
{
    private const int RowsPerTask = 64;

    public static bool NeedSearches(IEnumerable<Heading> fields) => fields.Any(PuzzleFields.IsSearched);

    public static IEnumerable<Cell[]> Read(
        IReadOnlyList<Field<PuzzleRecord>> fields,
        IEnumerable<PuzzleRecord> puzzles,
        int threadCount,
        CancellationToken cancellation
    )
    {
        Workers threads = new(threadCount, cancellation);
        SearchGaveUpException? gaveUp = null;
        IEnumerable<List<Cell[]>> batches = threads.Map(Batches(Found()), (batch, _) =>
            batch.ConvertAll(puzzle => RowWriter.Read(fields, puzzle))
        );
        foreach (Cell[] row in batches.SelectMany(rows => rows))
            yield return row;
        if (gaveUp is not null)
            throw gaveUp;

        // If the search gives up, the error is held back until the threads have given the rows that were already found.
        IEnumerable<PuzzleRecord> Found()
        {
            using IEnumerator<PuzzleRecord> next = puzzles.GetEnumerator();
            while (Advance(next))
                yield return next.Current;
        }

        bool Advance(IEnumerator<PuzzleRecord> next)
        {
            try
            {
                return next.MoveNext();
            }
            catch (SearchGaveUpException error)
            {
                gaveUp = error;
                return false;
            }
        }
    }

    // Cuts the puzzles into batches. A set's solver serves one thread, so each batch gets its own copy of its sets.
    private static IEnumerable<List<PuzzleRecord>> Batches(IEnumerable<PuzzleRecord> puzzles)
    {
        List<PuzzleRecord> batch = [];
        foreach (PuzzleRecord puzzle in puzzles)
        {
            SetFacts? shared =
                batch.Count > 0 && batch[^1].Tiles.Equals(puzzle.Tiles) && batch[^1].Set.Results == puzzle.Set.Results
                    ? batch[^1].Set
                    : null;
            batch.Add(new PuzzleRecord(shared ?? puzzle.Set.Copy(), puzzle.Target));
            if (batch.Count >= (puzzle.Tiles.Count > 8 ? 1 : RowsPerTask))
            {
                yield return batch;
                batch = [];
            }
        }

        yield return batch;
    }
}
