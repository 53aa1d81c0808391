namespace CountdownDb.Checking;

/// <summary>Plays out the readings of one answer. It keeps the legal one nearest the target, or else the most telling fault.</summary>
internal sealed class Judge(Puzzle puzzle, SolveRules rules)
{
    private readonly Effort _effort = new();
    private Verdict? _best;

    // These are the first faults of two kinds. A fault in the sum tells the player more than a word that could not be read.
    private string? _illegal;
    private string? _unreadable;

    public Verdict Verdict => _best ?? new Verdict(_illegal ?? _unreadable!) { IsUnreadable = _illegal is null };

    public void Dismiss(string reason) => _illegal ??= reason;

    /// <param name="asWritten">The text of the answer just as it stands, which may be one of the readings.</param>
    public void Consider(IEnumerable<string> readings, string asWritten)
    {
        foreach (string reading in readings.TakeWhile(_ => _best?.Distance != 0))
        {
            if (Parse(reading) is not { } statements)
                continue;
            if ((Play(statements) ?? PlayRestated(statements)) is not { } made)
                continue;
            Verdict verdict = new(made.Working, puzzle.Target) { IsAsWritten = reading == asWritten };
            if (_best is null || verdict.Distance < _best.Distance)
                _best = verdict;
        }
    }

    private List<List<Written>>? Parse(string reading)
    {
        try
        {
            return AnswerParser.Parse(reading, rules.Fractions);
        }
        catch (FaultException fault)
        {
            _unreadable ??= fault.Message;
            return null;
        }
    }

    private Piece? Play(List<List<Written>> statements)
    {
        Replay replay = new(puzzle.Set, rules, statements, _effort);
        Piece? made = replay.Run();
        if (made is null)
            Dismiss(replay.Fault);
        return made;
    }

    /// <summary>
    /// Plays an answer that gives its steps and also the whole sum, in either order. Each must be legal by itself, and they must
    /// agree.
    /// </summary>
    private Piece? PlayRestated(List<List<Written>> statements)
    {
        int[] sums = [.. Enumerable.Range(0, statements.Count).Where(index => statements[index].Exists(side => side.Left is not null))];
        foreach (int second in sums.Length < 2 ? [] : new[] { sums[^1], sums[1] }.Distinct())
        {
            if (Play(statements[..second]) is { } before && Play(statements[second..]) is { } after && before.Value == after.Value)
                return after;
        }

        return null;
    }
}
