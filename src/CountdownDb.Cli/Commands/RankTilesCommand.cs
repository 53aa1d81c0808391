using System.CommandLine;
using CountdownDb.App.Games;
using CountdownDb.App.Options;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files.Writing;
using CountdownDb.Queries.Model;
using CountdownDb.Ranking;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Cli.Commands;

internal sealed class RankTilesCommand : ToolCommand
{
    private readonly Argument<string[]> _tiles = new("tiles")
    {
        Description = "The tiles to choose from, such as 11..100 or 12,25,37,50,75,100",
        Arity = ArgumentArity.OneOrMore,
    };

    public RankTilesCommand()
        : base("rank-tiles", "Score every choice of large tiles, exactly. Safe to stop and run again.")
    {
        Arguments.Add(_tiles);
        Takes([.. GameOptions.All, SortOptions.Sort, SearchOptions.Limit, .. OutputOptions.Rows]);
    }

    public override IReadOnlyList<string> Examples =>
        ["rank-tiles 12,25,37,50,62,75,87,100", "rank-tiles 11..30 --sort perfect:desc --limit 5"];

    public override int Run(Session session)
    {
        RankTiles rank = new(session.Workspace, GameOptions.Read(session.Given), string.Join(',', session.Parsed.GetRequiredValue(_tiles)));
        IReadOnlyList<Field<TileChoice>> fields = TileChoice.Fields.Pick(session.Columns);
        CellOrder<TileChoice> order = TileChoice.OrderBy(session.Get(SortOptions.Sort));
        long limit = session.Get(SearchOptions.Limit) ?? RowLimits.Default;
        using Destination destination = new(session);

        List<TileChoice> choices = rank.Run(session.Runner.Run);
        destination.WriteRows(fields, order.First(choices, limit));
        if (rank.DescribeOwnPlace(choices) is { } place)
            session.Say(place);
        if (choices.Count > limit && !session.Has(SearchOptions.Limit))
            session.Say($"These are the first {limit} of {choices.Count:N0} choices. For every one, add --limit all.");
        return ExitCode.Done;
    }
}
