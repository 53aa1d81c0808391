using CountdownDb.Rules;

namespace CountdownDb.Statistics;

/// <summary>Counts sets by how many targets they miss: none, and then in classes of equal width.</summary>
internal sealed class MissedTargets(int targets)
{
    private const int MaxClasses = 18;

    private readonly int _width = (targets + MaxClasses - 1) / MaxClasses;
    private readonly long[] _sets = new long[MaxClasses + 1];

    public void Add(int solvable) => _sets[ClassOf(targets - solvable)]++;

    public IEnumerable<(string Missed, long Sets)> Classes() =>
        _sets
            .Take(1 + ClassOf(targets))
            .Select(
                (sets, index) =>
                    (index == 0 ? "0" : new NumberRange(((index - 1) * _width) + 1, Math.Min(targets, index * _width)).ToString(), sets)
            );

    private int ClassOf(int missed) => (missed + _width - 1) / _width;
}
