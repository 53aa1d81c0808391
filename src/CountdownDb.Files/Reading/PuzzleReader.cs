using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.OneTarget;

namespace CountdownDb.Files.Reading;

/// <summary>Gives the good rows of a file as puzzles, and tells the user of the first, of the bad ones and of the doubtful.</summary>
internal sealed class PuzzleReader(ReadOptions options, SolveRules rules)
{
    private const int MaxReported = 100;

    public SolveRules Rules => rules;

    public int BadRows { get; private set; }

    public IEnumerable<(InputRow Row, Puzzle Puzzle)> Read(Func<Stream> open, string name) =>
        ReadGood(PuzzleFile.Read(open, name, options));

    /// <summary>Accounts for every row. Each is given as a puzzle, reported as bad, or listed as having no numbers round.</summary>
    public IEnumerable<(InputRow Row, Puzzle Puzzle)> ReadGood(IEnumerable<InputRow> rows)
    {
        TileCounts counts = new(options.Game);
        RowPlaces passedOver = new();
        foreach (InputRow row in rows)
        {
            if (row.Kind != RowKind.Puzzle)
            {
                passedOver.Add(row.Place);
                continue;
            }

            if (TryParse(row) is not { } puzzle)
                continue;
            if (counts.IsEmpty)
                options.Say($"{row.Place} is the first puzzle: tiles {puzzle.Set}, target {puzzle.Target}.");
            counts.Add(row.Place, puzzle.Set.Count);
            yield return (row, puzzle);
        }

        if (passedOver.Count > 0)
            options.Say($"Passed over {passedOver.Rows} with no tiles, such as letters rounds, conundrums and headings ({passedOver}).");

        if (counts.IsEmpty && BadRows == 0)
            options.Say("No puzzles were found in the input.");
        if (BadRows > MaxReported)
            options.Warn($"{BadRows - MaxReported:N0} more bad rows were left out.");
        foreach (Message warning in counts.Warnings())
            options.Warn(warning);
    }

    private Puzzle? TryParse(InputRow row)
    {
        try
        {
            if (options.NeedsAnswer && row is { Answer: null, Problem: null })
                throw new InputException("It has no answer: give it the keys tiles, target and answer.");
            Puzzle puzzle = row.Parse(options.Target);
            TargetSearch.RequireAnswer(puzzle.Set, rules.For(puzzle.Set.Count));
            return puzzle;
        }
        catch (InputException error)
        {
            if (++BadRows <= MaxReported)
                options.Warn($"{row.Place}: {error.Said}");
            return null;
        }
    }
}
