using CountdownDb.Notation;

namespace CountdownDb.Analysis;

/// <summary>One distinct solution.</summary>
internal sealed record RatedSolution(Expression Expression, Technique Technique, float Effort, Tricks Tricks);

/// <summary>Every distinct solution of one value, easiest first, and what they add up to.</summary>
internal sealed record ValueAnalysis(ValueTally Tally, DifficultyModel Model, IEnumerable<RatedSolution> Solutions)
{
    public int Count => (int)Tally.Solutions;

    public double Chances => Tally.Chances;

    public int Difficulty => Tally.Difficulty;

    /// <summary>The plainest technique that makes the value. The method may use another.</summary>
    public Technique Technique => Tally.Technique;

    public RatedSolution Method => field ??= Solutions.First();
}
