using CountdownDb.Notation;

namespace CountdownDb;

/// <summary>The judgement of one answer.</summary>
public sealed class Verdict
{
    internal Verdict(string reason) => Reason = reason;

    internal Verdict(Expression reading, int target)
    {
        UInt128 value = reading.Value;
        Value = value;
        Distance = UInt128.Max(value, (uint)target) - UInt128.Min(value, (uint)target);
        Points = Rules.Scoring.Points(long.CreateSaturating(Distance.Value));
        Reading = reading;
    }

    /// <summary>Whether the answer can be read, and every step of it is legal and true.</summary>
    public bool IsValid => Reason is null;

    /// <summary>The number that a valid answer makes.</summary>
    public UInt128? Value { get; }

    /// <summary>How far a valid answer is from the target.</summary>
    public UInt128? Distance { get; }

    /// <summary>10 if exact, 7 within 5, 5 within 10, and otherwise 0.</summary>
    public int Points { get; }

    /// <summary>For an invalid answer, a sentence that names the step and what is wrong with it.</summary>
    public string? Reason { get; }

    /// <summary>The sum that a valid answer was taken to mean.</summary>
    internal Expression? Reading { get; }

    /// <summary>Whether no reading of the text was arithmetic at all. The answer may then be mistyped and not wrong.</summary>
    internal bool IsUnreadable { get; init; }

    /// <summary>Whether the answer was read just as it stands, with no word or mark set aside or read another way.</summary>
    internal bool IsAsWritten { get; init; }
}
