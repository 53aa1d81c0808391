using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Checking;

/// <summary>
/// Plays an answer out on a board. Writing can be read in more than one way: a 6 may be the tile or an earlier
/// result, and "= 500 + 7" may go on from 500 or say the same again. The answer stands if any reading is legal.
/// Otherwise the fault reported is that of the reading which got furthest.
/// </summary>
internal sealed class Replay(TileSet tiles, SolveRules rules, List<List<Written>> statements, Effort effort)
{
    private (int Depth, string Reason) _fault = (-1, "");

    /// <summary>Why no reading is legal.</summary>
    public string Fault =>
        _fault.Depth < 0 && effort.IsSpent ? "The answer can be read in too many ways; write it as one expression." : _fault.Reason;

    /// <summary>Returns the answer's final number, or null if no reading is legal.</summary>
    public Piece? Run()
    {
        foreach (Board board in From(0, Board.Of(tiles)))
        {
            if (board.Last is not { } last)
                continue;

            int[] used = [.. tiles.Items.Where((_, position) => (last.Positions >> position & 1) != 0)];
            if (rules.Permits(used) && last.Value.IsPositiveWhole)
                return last;

            Fail(board, WhyNotAnAnswer(last, used.Length));
        }

        return null;
    }

    private string WhyNotAnAnswer(Piece last, int tilesUsed)
    {
        if (!last.Value.IsPositiveWhole)
            return $"It ends on {last.Value}, and an answer must be a positive whole number.";
        if (tilesUsed < rules.MinUsed)
            return $"It uses {tilesUsed} tiles, and must use at least {rules.MinUsed}.";
        if (tilesUsed > rules.MaxUsed)
            return $"It uses {tilesUsed} tiles, and may use at most {rules.MaxUsed}.";
        return $"It must use {string.Join(" and ", rules.Locked)}.";
    }

    private static string WhyMissing(Exact? number, Board board)
    {
        if (number is not { } wanted)
            return "There is no earlier result to go on from.";
        if (board.Spent.Contains(wanted))
            return $"Step {board.Steps + 1} uses {wanted} again, and each number can be used only once.";
        return $"Step {board.Steps + 1} uses {wanted}, which was not dealt and has not been made.";
    }

    private static Written FirstLeaf(Written written) => written.Left is null ? written : FirstLeaf(written.Left);

    private static bool GoesOnFrom(Written? written, Exact value) =>
        written is not null
        && (
            written.Symbol == Symbol.That
            || written.Number == value
            || Arithmetic.Spelt(written) == value
            || GoesOnFrom(written.Left, value)
        );

    private IEnumerable<Board> From(int statement, Board board)
    {
        if (statement == statements.Count)
            return [board];

        // A number on a line by itself is the declared total, unless the next line goes on from it.
        List<Written> sides = statements[statement];
        bool isLast = statement + 1 == statements.Count;
        if (
            sides is [{ Symbol: Symbol.Number } total]
            && statements.Count > 1
            && (isLast || (statement == 0 && FirstLeaf(statements[1][0]).Symbol != Symbol.That))
        )
            return From(statement + 1, board)
                .Where(end =>
                    end.Last?.Value == total.Number
                    || Fail(end, $"It declares {total.Number}, but makes {(object?)end.Last?.Value ?? "nothing"}.")
                );

        int first = Math.Max(0, sides.FindIndex(side => side.Symbol != Symbol.Number));
        IEnumerable<Board> ends = Work(sides[first], board).SelectMany(after => Sides(sides, first + 1, after));

        // A total before the working is that of its own statement, or, at the very start, that of the whole answer.
        bool Agrees(Board end) => sides.Take(first).All(claim => Claims(claim.Number, end));
        IEnumerable<Board> GoOn(Board end)
        {
            if (Agrees(end))
                return From(statement + 1, end);
            return statement == 0 && !isLast ? From(1, end).Where(Agrees) : [];
        }

        return ends.SelectMany(GoOn);
    }

    /// <summary>Plays the rest of a statement, once one of its sides has been worked out.</summary>
    private IEnumerable<Board> Sides(List<Written> sides, int index, Board after)
    {
        if (index == sides.Count)
            return [after];
        Written side = sides[index];
        Exact value = after.Last!.Value;
        if (side.Symbol == Symbol.Number)
            return Claims(side.Number, after) ? Sides(sides, index + 1, after) : [];

        // The same again in other words, as in "50 × 10 + 8 × 7 = 500 + 56", need only be true.
        Exact? restated = Arithmetic.Value(side, rules.Fractions);
        IEnumerable<Board> readings = restated == value ? Sides(sides, index + 1, after) : [];
        if (GoesOnFrom(side.Left ?? side, value))
            return Work(side, after).SelectMany(further => Sides(sides, index + 1, further)).Concat(readings);
        if (restated != value)
            Fail(
                after,
                $"Step {after.Steps} makes {value}, but what follows its = {(restated is null ? "is something else" : $"is {restated}")}."
            );
        return readings;
    }

    private bool Claims(Exact claimed, Board board) =>
        claimed == board.Last!.Value
        || Fail(
            board,
            board.Steps == 0
                ? $"{board.Last.Value} is not {claimed}."
                : $"Step {board.Steps} has wrong arithmetic: it makes {board.Last.Value}, not {claimed}."
        );

    private IEnumerable<Board> Work(Written written, Board board) =>
        Evaluate(written, board, board.Last).Select(made => made.Board.Put(made.Piece));

    private IEnumerable<(Piece Piece, Board Board)> Evaluate(Written written, Board board, Piece? last)
    {
        if (!effort.TrySpend())
            return [];
        if (written.Left is null)
            return Pick(written.Symbol == Symbol.That ? last?.Value : written.Number, board);
        IEnumerable<(Piece, Board)> worked = written.Right is null
            ? Evaluate(written.Left, board, last).SelectMany(root => Step(written.Symbol, root.Piece, null, root.Board))
            : Evaluate(written.Left, board, last)
                .SelectMany(left =>
                    Evaluate(written.Right, left.Board, last)
                        .SelectMany(right => Step(written.Symbol, left.Piece, right.Piece, right.Board))
                );
        return rules.Fractions && Arithmetic.Spelt(written) is { } spelt && board.Pieces.Exists(piece => piece.Value == spelt)
            ? Pick(spelt, board).Concat(worked)
            : worked;
    }

    private IEnumerable<(Piece, Board)> Pick(Exact? number, Board board)
    {
        // The newest result is tried first. Equal tiles are one choice, and so are equal results unless the rules count the tiles that
        // are used.
        bool countsTiles = rules.AllowsPadding || rules.MaxUsed < tiles.Count;
        Piece[] choices =
        [
            .. board
                .Pieces.Where(piece => piece.Value == number)
                .Reverse()
                .DistinctBy(piece => countsTiles && piece.Working.Left is not null ? piece.Positions : 0),
        ];
        if (choices.Length == 0)
            Fail(board, WhyMissing(number, board));

        return choices.Select(piece => (piece, board.Take(piece)));
    }

    private IEnumerable<(Piece, Board)> Step(Symbol symbol, Piece left, Piece? right, Board board)
    {
        board = board with { Steps = board.Steps + 1 };
        Operation operation = Arithmetic.OperationOf(symbol);
        if (Arithmetic.Fault(operation, left.Value, (right ?? left).Value, rules) is { } fault)
        {
            Fail(board, $"Step {board.Steps}, {Arithmetic.InPrint(operation, left.Value, (right ?? left).Value)}, {fault}.");
            return [];
        }

        Expression working = right is null
            ? Expression.Square(left.Working)
            : Expression.Step(operation, left.Working, right.Working, rules.Fractions);
        return [(new Piece(working, left.Positions | (right?.Positions ?? 0)), board)];
    }

    /// <summary>Notes why a reading fails, and returns false.</summary>
    private bool Fail(Board board, string reason)
    {
        int depth = board.Spent.Count + board.Steps;
        if (depth > _fault.Depth)
            _fault = (depth, reason);
        return false;
    }
}
