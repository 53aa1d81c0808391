using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>How often some sets reach a target: counting each set once, and as often as it is dealt.</summary>
internal struct Success
{
    public const string Columns = "sets,solvable,perfect,percent%,percent_as_dealt%";

    private double _dealt;
    private double _solvableDealt;

    public long Sets { get; private set; }

    public long Solvable { get; private set; }

    public long Perfect { get; private set; }

    public readonly double PerSet => (double)Solvable / Sets;

    public void Add(int solvable, bool isPerfect, double ways)
    {
        Sets++;
        Solvable += solvable;
        Perfect += isPerfect ? 1 : 0;
        _dealt += ways;
        _solvableDealt += ways * solvable;
    }

    public readonly Cell[] Cells(int targets) =>
        [Sets, Solvable, Perfect, StatTable.Percent(Solvable, (double)Sets * targets), StatTable.Percent(_solvableDealt, _dealt * targets)];
}
