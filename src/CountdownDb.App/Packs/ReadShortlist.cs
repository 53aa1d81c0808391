using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.History;
using CountdownDb.Rules;

namespace CountdownDb.App.Packs;

/// <summary>Reads the puzzles of a file and the episodes that it puts them in, for a pack to be made from them.</summary>
internal sealed class ReadShortlist(Workspace workspace, GameChoice choice, ReadingChoice reading)
{
    /// <summary>Reads every puzzle. One bad row refuses the file, since leaving it out would move every later puzzle to another round.</summary>
    /// <param name="request">If this lays out the episodes itself, the file's are not used.</param>
    public GivenPuzzles Run(PuzzleSource source, PackRequest request, bool anyway, CancellationToken cancellation)
    {
        Game game = workspace.LatestRated(choice);
        ReadOptions options = PuzzleSource.OptionsFor(workspace, game, reading) with { Cancellation = cancellation };
        Log log = new LogReader(options, game.Rules).Read(source.Open, source.Name);
        if (log.BadRows != 0)
            throw new InputException($"{source.Name} has {Plural.Of(log.BadRows, "bad row")}, so nothing was saved: mend the file.");

        List<Use> rows = log.Rows.ConvertAll(row => row.Use);
        GivenPuzzles given = new(rows.ConvertAll(row => row.Puzzle), anyway);
        if (!rows.Exists(row => row.Number is not null || row.Date is not null))
            return given;

        (GivenEpisodes? episodes, string? fault) = FindEpisodes(log, request);
        if (fault is not null)
            options.Warn(
                Message.Warning($"the file's episodes and dates were not used, since {fault}. Its puzzles fill the rounds in order.")
            );

        return given with
        {
            Episodes = episodes,
        };
    }

    private static (GivenEpisodes? Episodes, string? Fault) FindEpisodes(Log log, PackRequest request)
    {
        if (request.Written.LaysOutEpisodes || request.Overrides.LaysOutEpisodes)
            return (null, "the rounds, the show or the numbering were given");

        if (log.Incomplete.Count > 0)
            return (null, $"one is missing from {log.Incomplete.Rows} ({log.Incomplete})");

        return GivenEpisodes.Of(log.Rows.ConvertAll(row => row.Use));
    }
}
