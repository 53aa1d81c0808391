using System.Runtime.InteropServices;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Sampling;

namespace CountdownDb.Queries.Aggregating;

/// <summary>Estimates one summary's groups from the units of a sample. An error comes from how much the units differ.</summary>
internal sealed class GroupEstimator(Summary summary, QueryFilter filter, SampleFrame frame)
{
    private readonly GroupAccumulator _accumulator = new(summary, filter, isForOneSet: frame.PuzzlesInUnit == 1);

    /// <summary>For each group, the sums of each measure and then those of its count.</summary>
    private readonly Dictionary<GroupKey, SampleSums[]> _sums = [];

    public void Add(MatchedSet unit)
    {
        _accumulator.Add(unit);
        if (summary.DescribesSample)
            return;

        foreach ((GroupKey key, Int128[] totals) in _accumulator.TakeTotals())
        {
            SampleSums[] sums = CollectionsMarshal.GetValueRefOrAddDefault(_sums, key, out _) ??= NewSums();
            summary.CheckGroupCount(_sums.Count);
            for (int measure = 0; measure < summary.Measures.Length; measure++)
            {
                (Int128 total, Int128 counted) = summary.TotalsOf(measure, totals);
                sums[measure].Add(total, counted);
            }

            sums[^1].Add(totals[0], totals[0]);
        }
    }

    /// <summary>Returns the groups that turned up, in ascending order. With no grouping there is always one.</summary>
    public List<Group> Groups()
    {
        if (summary.DescribesSample)
            return summary.ToGroups(_accumulator.TakeTotals());

        if (summary.Grouping.By.Count == 0)
            _sums.TryAdd(default, NewSums());

        try
        {
            return [.. _sums.OrderBy(group => group.Key).Select(group => ToGroup(group.Key, group.Value))];
        }
        catch (OverflowException error)
        {
            throw new InputException("An estimate has passed 2^127: measure smaller numbers, or fewer puzzles.", error);
        }
    }

    private SampleSums[] NewSums() => new SampleSums[summary.Measures.Length + 1];

    private Group ToGroup(GroupKey key, SampleSums[] sums) =>
        new(summary, key, sums[^1].Total(frame).Total, [.. summary.Measures.Zip(sums, Estimate)]) { SampledUnits = sums[^1].Units };

    private Figure Estimate(Measure measure, SampleSums sums)
    {
        if (!sums.HasValues && measure.Function != MeasureFunction.Count)
            return default;

        if (measure.Function == MeasureFunction.Avg)
        {
            (double mean, double errorOfMean) = sums.Ratio(measure.Scale);
            return new Figure(Mean: mean, Error: errorOfMean * frame.Correction);
        }

        (Int128 total, double error) = sums.Total(frame);
        return new Figure(Whole: total, Error: error * frame.Correction);
    }
}
