using CountdownDb.Queries.Model;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Games;

/// <summary>Reads the table of games, checking every row, and is its only writer. It works inside the caller's transaction.</summary>
internal static class GameTable
{
    /// <summary>Reads every game. Even a search for one checks them all, since damage could have changed the value that it looks for.</summary>
    public static List<GameRecord> All(SqliteConnection connection)
    {
        // An older store that cannot be written is read as it is.
        int version = Schema.VersionOf(connection);
        bool hasChecksums = version >= Schema.FirstWithRules;
        string columns = version switch
        {
            >= Schema.FirstWithRules => $"{GameChecksums.Columns}, checksum",
            Schema.FirstWithParts => GameChecksums.Columns,
            _ => "id, name, definition, first_target, last_target, has_results, analysis_model, NULL, 0",
        };

        List<GameRecord> games = [];
        foreach (object?[] row in connection.ScanRows($"SELECT {columns} FROM games ORDER BY id"))
        {
            if (hasChecksums && !(row[^1] is long recorded && recorded == GameChecksums.Of(row.AsSpan(..^1))))
                throw StoreException.Damaged(connection.DataSource, "the record of a stored game fails its checksum");

            games.Add(
                new GameRecord((long)row[0]!, $"{row[1]}", $"{row[2]}")
                {
                    HasResults = row[5] is 1L,
                    AnalysisModel = row[6] as long?,
                    Wanted = row[7] as string,
                    IsPaused = row[8] is 1L,
                }
            );
        }

        return games;
    }

    public static GameRecord? Find(SqliteConnection connection, GamePart part) => All(connection).Find(game => game.Definition == part.Key);

    public static GameRecord? Find(SqliteConnection connection, long id) => All(connection).Find(game => game.Id == id);

    /// <summary>Makes sure that a game or a part has a row, under its current name.</summary>
    public static GameRecord Register(SqliteConnection connection, GamePart part)
    {
        string name = $"{part}";
        List<GameRecord> games = All(connection);

        // The settings may since have given the name to another definition. The views must not mix the two.
        foreach (GameRecord other in games.Where(game => game.Name == name && game.Definition != part.Key))
            Update(connection, other with { Name = other.Definition });

        if (games.Find(game => game.Definition == part.Key) is not { } known)
            return Add(connection, part);

        bool hasNewName = name != part.Key && name != known.Name;
        return hasNewName ? Update(connection, known with { Name = name }) : known;
    }

    /// <summary>Saves a record that was read in this transaction and then changed, and returns it.</summary>
    public static GameRecord Update(SqliteConnection connection, GameRecord game)
    {
        const string Sql = """
            UPDATE games SET name = @Name, has_results = @HasResults, analysis_model = @AnalysisModel, wanted = @Wanted, paused = @IsPaused
            WHERE id = @Id
            """;
        connection.Execute(Sql, game);
        GameChecksums.Update(connection, game.Id);
        return game;
    }

    /// <summary>Removes a game's row, with any sets and jobs that it still has.</summary>
    public static void Remove(SqliteConnection connection, long id) => connection.Execute("DELETE FROM games WHERE id = @id", new { id });

    private static GameRecord Add(SqliteConnection connection, GamePart part)
    {
        const string Sql = """
            INSERT INTO games (name, definition, first_target, last_target, has_results)
            VALUES (@name, @Key, @FirstTarget, @LastTarget, 0) RETURNING id
            """;
        var values = new
        {
            name = $"{part}",
            part.Key,
            part.Game.FirstTarget,
            part.Game.LastTarget,
        };
        long id = connection.ExecuteScalar<long>(Sql, values);
        GameChecksums.Update(connection, id);
        return new GameRecord(id, values.name, part.Key);
    }
}
