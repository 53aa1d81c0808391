using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Store.Games;
using CountdownDb.Store.Sql;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>Reads the definition of a job or a part from the store.</summary>
internal static class StoredSpec
{
    public static JobSpec Read(string definition, GameCatalog catalog) => Checked(() => JobOptions.ReadJob(definition, catalog));

    public static GamePart ReadPart(GameRecord game, GameCatalog catalog) =>
        Checked(() => JobOptions.ReadPart(game.Definition, catalog)) with
        {
            Name = game.Name,
        };

    /// <summary>Returns the parts of a game whose results are complete, the smallest first.</summary>
    public static List<GamePart> PartsOf(SqliteConnection connection, Game game)
    {
        Dictionary<long, GameRecord> games = GameTable.All(connection).ToDictionary(record => record.Id);
        return
        [
            .. connection
                .ScanRows("SELECT game_id FROM jobs WHERE stage = 'results' ORDER BY sets")
                .Select(job => games.GetValueOrDefault(job[0] as long? ?? 0))
                .OfType<GameRecord>()
                .Where(record => record.HasResults && record.Definition.StartsWith($"{game.Key} ", StringComparison.Ordinal))
                .Select(record => ReadPart(record, new GameCatalog()))
                .Where(part => part.Game.Key == game.Key)
                .Select(part => part with { Game = game }),
        ];
    }

    /// <summary>Reports a definition that cannot be read as damage to the store.</summary>
    private static T Checked<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is InputException or ArgumentException or KeyNotFoundException or IndexOutOfRangeException or FormatException)
        {
            throw new System.Data.DataException("A definition cannot be read.", error);
        }
    }
}
