using CountdownDb.Queries.Rows;

namespace CountdownDb.Cli.Terminal;

/// <summary>Every target of a range as one character, in rows of fifty.</summary>
internal static class RangeMap
{
    private const int Width = 50;
    private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";

    public static void Write(TextWriter text, IEnumerable<PuzzleRecord> puzzles)
    {
        int targets = 0;
        int solvable = 0;
        foreach (PuzzleRecord puzzle in puzzles)
        {
            int column = puzzle.Target % Width;
            if (targets++ == 0 || column == 0)
            {
                string label = $"{puzzle.Target - column}".PadLeft(7);
                text.Write($"{(targets == 1 ? "" : "\n")}{label} {new string(' ', column + ((column + 9) / 10))}");
            }

            solvable += puzzle.IsSolvable ? 1 : 0;
            text.Write(
                $"{(column % 10 == 0 ? " " : "")}{(puzzle.IsSolvable ? Digits[Math.Min(puzzle.Operations, Digits.Length - 1)] : '.')}"
            );
        }

        text.WriteLine($"\n\n{solvable:N0} of {targets:N0} targets can be made. A digit is the fewest steps; a dot cannot be made.");
    }
}
