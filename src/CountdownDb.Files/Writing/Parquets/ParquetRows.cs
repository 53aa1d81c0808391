using System.Runtime.InteropServices;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Files.Writing.Parquets;

/// <summary>Writes rows as Parquet. Lists are text, as in CSV.</summary>
internal static class ParquetRows
{
    public static void Write(Stream output, IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows)
    {
        using RowGroups groups = new(output, headings);
        foreach (Cell[] row in rows)
        {
            for (int index = 0; index < row.Length; index++)
                groups.Columns[index].Add(row[index]);
            groups.Added(1);
        }

        groups.Finish();
    }

    /// <summary>The same for puzzles, a set's run of them at a time.</summary>
    public static void Write(Stream output, IReadOnlyList<Field<PuzzleRecord>> fields, IEnumerable<PuzzleRecord> puzzles)
    {
        using RowGroups groups = new(output, fields);
        RunCopier[] copiers = [.. fields.Select(field => new RunCopier(field))];
        List<PuzzleRecord> run = [];
        foreach (PuzzleRecord puzzle in puzzles)
        {
            if (run.Count == groups.Room || (run.Count > 0 && puzzle.Set != run[0].Set))
                Copy();
            run.Add(puzzle);
        }

        if (run.Count > 0)
            Copy();
        groups.Finish();

        void Copy()
        {
            for (int index = 0; index < copiers.Length; index++)
                copiers[index].Copy(CollectionsMarshal.AsSpan(run), groups.Columns[index]);
            groups.Added(run.Count);
            run.Clear();
        }
    }
}
