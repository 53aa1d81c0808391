using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Store.Games;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Jobs;

/// <summary>A game or a part that the store has a row for, and how far its build was asked to go.</summary>
/// <param name="Wanted">The last stage that was asked for, or null if the game has only had censuses.</param>
/// <param name="IsPaused">Whether a user stopped the build. Then only a user starts it again.</param>
internal sealed record StoredBuild(GamePart Part, Stage? Wanted, bool IsPaused)
{
    /// <summary>Whether a discard has begun and not ended.</summary>
    public bool IsBeingDiscarded { get; init; }

    public string Name => $"{Part}";

    public static List<StoredBuild> All(Database database, GameCatalog catalog)
    {
        using SqliteConnection? connection = database.OpenToRead();
        return connection is null ? [] : GameTable.All(connection).ConvertAll(game => Of(game, catalog));
    }

    /// <summary>Records that a build is wanted up to this job, so that a service can finish it after a restart. Returns its game's id.</summary>
    public static long RecordWanted(Database database, JobSpec last)
    {
        using SqliteConnection connection = database.OpenToWrite();
        connection.Execute("PRAGMA synchronous = NORMAL");
        using SqliteTransaction transaction = connection.BeginTransaction();
        GameRecord game = GameTable.Register(connection, last.Part);
        string wanted = game.Wanted == "analysis" ? game.Wanted : last.StageName;
        GameTable.Update(connection, game with { Wanted = wanted, IsPaused = false });
        transaction.Commit();
        return game.Id;
    }

    /// <summary>Returns the id of the game that a job belongs to, or null if the store has no row for it.</summary>
    public static long? GameIdOf(Database database, JobSpec job)
    {
        using SqliteConnection? connection = database.OpenToRead();
        return connection is null ? null : GameTable.Find(connection, job.Part)?.Id;
    }

    /// <summary>Records that a user has stopped the build or the census that a job belongs to.</summary>
    public static void Pause(Database database, JobSpec job)
    {
        using SqliteConnection connection = database.OpenToWrite();
        using SqliteTransaction transaction = connection.BeginTransaction();
        if (!job.IsOfBuild)
            connection.Execute("UPDATE jobs SET paused = 1 WHERE definition = @Key", new { job.Key });
        else if (GameTable.Find(connection, job.Part) is { } game)
            GameTable.Update(connection, game with { IsPaused = true });
        transaction.Commit();
    }

    /// <summary>Returns the unfinished censuses, each with whether a user stopped it.</summary>
    public static List<(JobSpec Census, bool IsPaused)> OpenCensuses(Database database, GameCatalog catalog)
    {
        using SqliteConnection? connection = database.OpenToRead();
        if (connection is null || Schema.VersionOf(connection) < Schema.FirstWithParts)
            return [];

        return
        [
            .. connection
                .ScanRows("SELECT definition, paused FROM jobs WHERE stage = 'census' AND NOT finished ORDER BY id")
                .Select(row => (Census: StoredSpec.Read($"{row[0]}", catalog), IsPaused: row[1] is 1L))
                .Where(one => !one.Census.IsOfBuild),
        ];
    }

    private static StoredBuild Of(GameRecord game, GameCatalog catalog)
    {
        Stage? wanted = game.Wanted switch
        {
            "results" => Stage.Results,
            "analysis" => Stage.Analysis,
            _ => null,
        };
        return new StoredBuild(StoredSpec.ReadPart(game, catalog), wanted, game.IsPaused) { IsBeingDiscarded = game.IsBeingDiscarded };
    }
}
