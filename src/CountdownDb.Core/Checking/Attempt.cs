using CountdownDb.Notation;

namespace CountdownDb.Checking;

/// <summary>
/// A player's working, built a tap at a time. Taps are letters, so that an address can hold them: a, b, c and so on for the
/// places on the board, and the capitals in <see cref="Signs"/> for operations. A result takes the place of its second number.
/// </summary>
internal sealed class Attempt
{
    public const int MaxTaps = 400;

    private readonly SolveRules _rules;
    private readonly Expression?[] _places;
    private readonly List<string> _stepTaps = [];
    private int? _lastResult;

    /// <summary>Plays the taps. A tap that makes no sense is passed over, so any text gives some attempt.</summary>
    public Attempt(IEnumerable<int> dealt, SolveRules rules, string taps)
    {
        _rules = rules;
        _places = [.. dealt.Select(tile => Expression.Tile((uint)tile))];
        foreach (char tap in taps.Take(MaxTaps))
            Tap(tap);
    }

    public static IReadOnlyList<(char Tap, Operation Operation)> Signs { get; } =
    [('P', Operation.Add), ('M', Operation.Subtract), ('T', Operation.Multiply), ('D', Operation.Divide), ('S', Operation.Square)];

    /// <summary>The number in each place on the board, or null where it has been used.</summary>
    public IReadOnlyList<Expression?> Places => _places;

    public List<Expression> Steps { get; } = [];

    public int? First { get; private set; }

    public Operation? Sign { get; private set; }

    /// <summary>Why the last tap made no step, or null.</summary>
    public string? Fault { get; private set; }

    /// <summary>The taps that still count.</summary>
    public string Taps => string.Concat(_stepTaps) + Pending;

    /// <summary>The taps after an undo: without the step that has been begun, or else without the last step that was made.</summary>
    public string Undone => string.Concat(Sign is null && First == _lastResult ? _stepTaps.SkipLast(1) : _stepTaps);

    private string Pending =>
        $"{(First is { } first ? TapFor(first) : "")}{(Sign is null ? "" : Signs.First(sign => sign.Operation == Sign).Tap)}";

    public static char TapFor(int place) => (char)('a' + place);

    public bool Allows(Operation operation) =>
        operation == Operation.Square ? _rules.HasSquares : _rules.Allows(Expression.RuleFor(operation));

    /// <summary>The number on the board that is nearest a target, of those that the rules would take as an answer.</summary>
    public Expression? Closest(int target) =>
        _places
            .Where(made => made is { Number.IsPositiveWhole: true } && _rules.Permits([.. TilesOf(made)]))
            .MinBy(made => Int128.Abs(made!.Number.Top - target));

    private static IEnumerable<int> TilesOf(Expression? made)
    {
        if (made is null)
            return [];
        if (made.Left is null)
            return [(int)made.Value];

        return [.. TilesOf(made.Left), .. TilesOf(made.Right)];
    }

    private void Tap(char tap)
    {
        Fault = null;
        if (First is not null && Signs.FirstOrDefault(sign => sign.Tap == tap && Allows(sign.Operation)) is { Tap: not '\0' } chosen)
        {
            Sign = chosen.Operation;
            if (Sign == Operation.Square)
                Step(First.Value, First.Value);
        }
        else if (_places.ElementAtOrDefault(tap - 'a') is not null)
        {
            if (Sign is not null && First != tap - 'a')
                Step(First!.Value, tap - 'a');
            else
            {
                First = tap - 'a';
                Sign = null;
            }
        }
    }

    // Makes a step. Its result stays selected, since the next step most often goes on from it.
    private void Step(int first, int second)
    {
        Expression left = _places[first]!;
        Expression right = _places[second]!;
        Operation operation = Sign!.Value;
        Fault = Arithmetic.Fault(operation, left.Number, right.Number, _rules) is { } fault
            ? $"{Arithmetic.InPrint(operation, left.Number, right.Number)} {fault}."
            : null;
        if (Fault is not null)
        {
            Sign = operation == Operation.Square ? null : Sign;
            return;
        }

        _stepTaps.Add(Pending + (first == second ? "" : TapFor(second)));
        Steps.Add(first == second ? Expression.Square(left) : Expression.Step(operation, left, right, _rules.Fractions));
        _places[first] = null;
        _places[second] = Steps[^1];
        First = second;
        Sign = null;
        _lastResult = second;
    }
}
