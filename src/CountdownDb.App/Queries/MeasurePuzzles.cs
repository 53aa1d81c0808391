using CountdownDb.App.Setup;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Tables;

namespace CountdownDb.App.Queries;

/// <summary>Works out counts or other measures of the puzzles that match, in all or by groups, exactly or from a sample.</summary>
internal sealed class MeasurePuzzles : QueryRun<MeasureQuery>
{
    // Each group that a sampled set has takes about this long to add to its estimates.
    private const double SecondsPerGroup = 3e-7;

    private readonly MeasureRequest _request;
    private readonly CellOrder<Group> _order;
    private readonly List<Message> _notes;

    public MeasurePuzzles(Workspace workspace, MeasureRequest request)
        : base(workspace, new QueryResolver(workspace).Resolve(request))
    {
        _request = request;
        _notes = Query.Filter.Notes;
        SummaryTable table = new(Summary, Query.Filter, isEstimate: request.SampleSeed is not null, isCount: request.Measures is null);
        Fields = table.Fields;
        _order = table.OrderBy(ReadSort(table));

        bool readsMisses = request.Measures?.ReadsMisses == true || request.Grouping.By.Any(PuzzleFields.IsOfMisses);
        if (readsMisses && Query.Filter.IsSolvableByDefault)
            _notes.Add(
                $"Only solvable puzzles are included, so every distance is 0. To include the others, add {PuzzleFields.Distance.Criterion.Is(NumberRange.From(0))}."
            );
    }

    /// <summary>The columns of a group's row.</summary>
    public FieldList<Group> Fields { get; }

    /// <summary>Sentences about what may not have been meant.</summary>
    public IReadOnlyList<Message> Notes => _notes;

    private Summary Summary => Query.Summaries[0];

    /// <summary>Returns the groups in the order that was asked for. With no grouping, that is one group even if nothing matches.</summary>
    public List<Group> Run(SearchControl control) => [.. _order.First(FindGroups(control), _request.Limit)];

    private List<(string Name, bool Descending)> ReadSort(SummaryTable table)
    {
        if (_request.Sort is null)
            return [];

        // Earlier versions passed over a sort that was meant for puzzles, and a script may still send one with its count.
        List<(string Name, bool Descending)> keys = SortOptions.Parse(_request.Sort);
        bool IsForPuzzles(string name) => !table.CanSortBy(name) && Array.Exists(PuzzleFields.All, field => field.Name == name);
        if (_request.Measures is not null || !keys.Exists(key => IsForPuzzles(key.Name)))
            return keys;

        _notes.Add($"{SortOptions.Sort} was passed over, since groups can be sorted only by their own columns.");
        return [];
    }

    private List<Group> FindGroups(SearchControl control)
    {
        if (_request is { Measures: null, IsDealt: false })
            return CountGroups(control);

        if (_request.SampleSeed is not { } seed || !Cost.IsWorthSampling(control.Threads))
            return new MeasureScan(Plan, control).Run(Query.Summaries)[0];

        double size = Cost.AffordableSampleSize / (1 + (GroupsInUnit() * SecondsPerGroup / Cost.SecondsPerSampledUnit));
        return new MeasureSample(Plan, SampleChoice.Affording(seed, size), control).Run(Query.Summaries)[0];
    }

    /// <summary>A plain count may need no solving at all, and has a way of sampling whose seeded results are a promise.</summary>
    private List<Group> CountGroups(SearchControl control)
    {
        List<GroupCount> counts = new PuzzleCounter(Plan, control).Run(
            new CountQuery(Query.Filter, _request.Grouping, _request.SampleSeed)
        );
        return counts.ConvertAll(group =>
        {
            Int128 count = (Int128)group.Estimate.Count;
            return new Group(Summary, group.Key, count, [new Figure(count, Error: (double)group.Estimate.Error)]);
        });
    }

    private double GroupsInUnit()
    {
        double groups = 1;
        foreach (NumberField field in _request.Grouping.By.OfType<NumberField>().Where(field => !field.IsOfSet))
            groups *= field.UpperBound(Game) + 1;

        double tiles = _request.Grouping.By.Contains(PuzzleFields.Tile) ? Game.Size : 1;
        return tiles * Math.Min(groups, Plan.MeasuresEachPuzzle ? 1 : Plan.TargetCount);
    }
}
