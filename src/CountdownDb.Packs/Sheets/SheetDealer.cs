using CountdownDb.Notation;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;

namespace CountdownDb.Packs.Sheets;

/// <summary>
/// Chooses worksheets' questions. One uniform draw is put in order of hardness and cut into a band for each ability group.
/// A band is dealt round its sheets like cards, so they are level with each other, and each begins with its easiest.
/// </summary>
internal sealed class SheetDealer(SheetPlan plan, GameSources stored, UsedPuzzles used, SearchControl control)
{
    private const int WriteUpsPerTask = 4;

    private int Sheets => plan.Recipe.Episodes;

    private int Questions => plan.Recipe.Rounds.Count;

    private Game Game => plan.Question.Game;

    /// <param name="mayRepeat">Whether a question may be on several sheets, if there are too few to go round.</param>
    public List<PackPuzzle> Deal(long seed, bool mayRepeat)
    {
        PackPuzzle[] drawn = Draw(seed, mayRepeat);
        List<PackPuzzle> dealt = [];
        foreach (IGrouping<int, int> group in Enumerable.Range(0, Sheets).GroupBy(sheet => SheetGroups.Of(sheet, Sheets, plan.Groups)))
        {
            int[] sheets = [.. group];
            int first = Math.Min(drawn.Length * sheets[0] / Sheets, drawn.Length - Questions);
            PackPuzzle[] band = drawn[first..Math.Max(drawn.Length * (sheets[^1] + 1) / Sheets, first + Questions)];
            int[] uses = new int[band.Length];
            foreach ((int turn, int sheet) in sheets.Index())
            {
                IEnumerable<int> places =
                    drawn.Length == Sheets * Questions ? InTurn(turn, sheets.Length) : LeastUsed(uses, Shuffle.Derive(seed, sheet));
                dealt.AddRange(places.Select((place, index) => band[place] with { Slot = new Slot(sheet + 1, index + 1, null) }));
            }
        }

        return dealt;
    }

    // Returns the indexes of one sheet's questions. Every other round is dealt backward, so that no sheet always gets the easier
    // question.
    private IEnumerable<int> InTurn(int turn, int sheets) =>
        Enumerable.Range(0, Questions).Select(round => (round * sheets) + (round % 2 == 0 ? turn : sheets - 1 - turn));

    /// <summary>
    /// Returns the indexes of one sheet's questions when sheets must share them. Each sheet takes those used least, so none comes
    /// twice until all have come once. Sheets then differ in their questions or, failing that, in their order.
    /// </summary>
    private IEnumerable<int> LeastUsed(int[] uses, long seed)
    {
        Shuffle shuffle = new((uint)uses.Length, seed);
        int[] places =
        [
            .. Enumerable.Range(0, uses.Length).Select(index => (int)shuffle.At((uint)index)).OrderBy(place => uses[place]).Take(Questions),
        ];
        foreach (int place in places)
            uses[place]++;
        return uses.Length >= 2 * Questions ? places.Order() : places;
    }

    private PackPuzzle[] Draw(long seed, bool mayRepeat)
    {
        int wanted = Sheets * Questions;
        PuzzleFinder finder = PuzzleFinder.ForDrawing(plan.Question.ToFilter(), stored, control);
        PuzzleRecord[] found =
        [
            .. finder
                .Shuffled(seed, wanted)
                .Where(puzzle => !used.Contains(puzzle.Tiles, puzzle.Target))
                .Take(wanted)
                .Select(puzzle => puzzle.ForAnotherThread()),
        ];
        if (found.Length < (mayRepeat ? Questions : wanted))
            throw new CannotFillException(
                found.Length == 0
                    ? "No unused question can be made from such tiles: try other targets, more tiles or more operations."
                    : $"There are only {Plural.Of(found.Length, "unused question")} like that, and {(mayRepeat ? Questions : wanted):N0} are needed: "
                        + "ask for fewer, or allow more tiles, targets or operations."
            );

        // A copy is rated, so that the solver's tables can be freed at once.
        (int Hardness, PackPuzzle Written) Rated(PuzzleRecord drawn)
        {
            PuzzleRecord puzzle = drawn.ForAnotherThread();
            return (puzzle.Hardness, WriteUp.Of(default, Game, puzzle));
        }

        List<(int Hardness, PackPuzzle Written)> rated = [];
        foreach (var batch in control.Map(found.Chunk(WriteUpsPerTask), (puzzles, _) => Array.ConvertAll(puzzles, Rated)))
        {
            rated.AddRange(batch);
            control.Deadline.Renew();
        }

        return
        [
            .. rated.OrderBy(puzzle => (puzzle.Hardness, puzzle.Written.Operations, puzzle.Written.Peak)).Select(puzzle => puzzle.Written),
        ];
    }
}
