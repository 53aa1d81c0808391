using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>A ratio of two sums over a game's sets, estimated from some that were drawn at random.</summary>
internal struct Share
{
    private double _parts;
    private double _wholes;
    private double _squaredParts;
    private double _squaredWholes;
    private double _products;

    public long Sets { get; private set; }

    public readonly bool IsZero => _parts == 0;

    /// <summary>The share of some sets that have a property.</summary>
    public static Share OfSets(long having, long sets) =>
        new()
        {
            Sets = sets,
            _parts = having,
            _squaredParts = having,
            _products = having,
            _wholes = sets,
            _squaredWholes = sets,
        };

    public void Add(double part, double whole)
    {
        Sets++;
        _parts += part;
        _wholes += whole;
        _squaredParts += part * part;
        _squaredWholes += whole * whole;
        _products += part * whole;
    }

    /// <summary>The percentage and its standard error, which is rounded up.</summary>
    public readonly Cell[] Cells()
    {
        if (_wholes == 0)
            return [Cell.Real(null), Cell.Real(null)];
        double ratio = _parts / _wholes;
        double scatter = _squaredParts - (2 * ratio * _products) + (ratio * ratio * _squaredWholes);

        // Sets that all agree say little about a rare one that the sample missed, so the error allows for one more set that is as unlike
        // them as can be.
        double error = Math.Sqrt(Math.Max(0, scatter) + (_squaredWholes / Sets)) / _wholes;
        return [StatTable.Percent(_parts, _wholes), Cell.Real(Math.Ceiling(10_000 * error) / 100)];
    }
}
