using CountdownDb.JobUnits;
using CountdownDb.Queries;
using CountdownDb.Rules;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Results;

/// <summary>Reads the definition of a job or a part from the store.</summary>
internal static class StoredSpec
{
    public static JobSpec Read(string definition, GameCatalog catalog) => Checked(() => JobOptions.ReadJob(definition, catalog));

    /// <param name="row">Begins with the name and the definition.</param>
    public static GamePart ReadPart(object?[] row, GameCatalog catalog) =>
        Checked(() => JobOptions.ReadPart($"{row[1]}", catalog)) with
        {
            Name = $"{row[0]}",
        };

    /// <summary>The parts of a game whose results are whole, the smallest first.</summary>
    public static List<GamePart> PartsOf(SqliteConnection connection, Game game)
    {
        const string Sql = """
            SELECT g.name, g.definition FROM games g JOIN jobs j ON j.game_id = g.id AND j.stage = 'results'
            WHERE g.has_results AND instr(g.definition, $1 || ' ') = 1 ORDER BY j.sets
            """;
        return
        [
            .. connection
                .ScanRows(Sql, game.Key)
                .Select(row => ReadPart(row, new GameCatalog()))
                .Where(part => part.Game.Key == game.Key)
                .Select(part => part with { Game = game }),
        ];
    }

    /// <summary>Like a value of the wrong type, a definition that cannot be read means damage.</summary>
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
