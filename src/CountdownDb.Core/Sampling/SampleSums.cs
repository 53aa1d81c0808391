using System.Numerics;

namespace CountdownDb.Sampling;

/// <summary>How a sample stands to the whole that it was drawn from, without repeats.</summary>
/// <param name="CorrectsForSize">Whether errors shrink as the sample nears the whole.</param>
/// <param name="PuzzlesInUnit">The most puzzles that one unit has.</param>
internal sealed record SampleFrame(UInt128 Population, int Size, bool CorrectsForSize, long PuzzlesInUnit)
{
    /// <summary>What every standard error is multiplied by.</summary>
    public double Correction => CorrectsForSize ? Math.Sqrt(1 - (Size / Math.Max(1, (double)Population))) : 1;
}

/// <summary>Sums over the units of a sample, from which a total or a ratio of two totals is estimated, with its standard error.</summary>
internal struct SampleSums
{
    private Int128 _exactParts;
    private double _parts;
    private double _wholes;
    private double _squaredParts;
    private double _squaredWholes;
    private double _products;
    private double _largestSquaredPart;

    /// <summary>How many units were added. One that has nothing need not be.</summary>
    public long Units { get; private set; }

    /// <summary>Returns the sums for the share of some units that have a property.</summary>
    public static SampleSums OfUnits(long having, long units) =>
        new()
        {
            Units = units,
            _parts = having,
            _squaredParts = having,
            _products = having,
            _wholes = units,
            _squaredWholes = units,
        };

    /// <summary>Adds one unit's part of the total, and its part of what a ratio is divided by.</summary>
    public void Add(Int128 exactPart, Int128 exactWhole)
    {
        double part = (double)exactPart;
        double whole = (double)exactWhole;
        Units++;
        _exactParts = checked(_exactParts + exactPart);
        _parts += part;
        _wholes += whole;
        _squaredParts += part * part;
        _squaredWholes += whole * whole;
        _products += part * whole;
        _largestSquaredPart = Math.Max(_largestSquaredPart, part * part);
    }

    /// <summary>Whether there was anything to divide by.</summary>
    public readonly bool HasValues => _wholes != 0;

    /// <summary>Estimates the ratio, multiplied by a scale such as 100.</summary>
    public readonly (double Ratio, double Error) Ratio(double scale)
    {
        double ratio = _parts / _wholes;
        double scatter = _squaredParts - (2 * ratio * _products) + (ratio * ratio * _squaredWholes);

        // Units that all agree say little about a rare one that the sample missed, so the error allows for one more whose ratio differs by 1.
        double error = Math.Sqrt(Math.Max(0, scatter) + (_squaredWholes / Units)) / _wholes;
        return (scale * _parts / _wholes, scale * error);
    }

    /// <summary>Estimates the total over the whole population.</summary>
    /// <exception cref="OverflowException">It is past 2^127.</exception>
    public readonly (Int128 Total, double Error) Total(SampleFrame frame)
    {
        if (frame.Size == 0)
            return (0, 0);

        // A few rare finds say little about those that were missed, so the error allows for one more as large as the largest.
        double supposed = _largestSquaredPart > 0 ? _largestSquaredPart : Math.Pow(frame.PuzzlesInUnit, 2);
        double scatter = Math.Max(0, _squaredParts - (_parts * _parts / frame.Size));
        BigInteger total = (BigInteger)_exactParts * frame.Population / frame.Size;
        return ((Int128)total, Math.Sqrt(scatter + supposed) * (double)frame.Population / frame.Size);
    }
}
