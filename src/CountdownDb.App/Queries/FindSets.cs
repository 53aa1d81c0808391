using CountdownDb.App.Setup;
using CountdownDb.Queries.Rows;
using CountdownDb.Queries.Running;
using CountdownDb.Searching;

namespace CountdownDb.App.Queries;

/// <summary>Finds the sets that meet the set criteria.</summary>
internal sealed class FindSets(Workspace workspace, RowRequest<SetRecord> request)
    : FindRows<SetRecord>(workspace, new QueryResolver(workspace).Resolve(request))
{
    public override IEnumerable<SetRecord> Rows(SearchControl control) => new SetFinder(Plan, control).Rows(Query.Rows);

    protected override UInt128 Count(SearchControl control) => new SetFinder(Plan, control).Count();
}
