using CountdownDb.Store.Model;
using Dapper;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace CountdownDb.Store;

/// <summary>Recognises a store, and brings it to the current version.</summary>
internal static class Schema
{
    /// <summary>The number of migrations. Each sets <c>user_version</c>, so that a quick command need not start EF Core.</summary>
    public const int Version = 1;

    /// <summary>"CDDB", in SQLite's header field for the owning program.</summary>
    public const int ApplicationId = 0x4344_4442;

    /// <summary>Every migration as SQL: db/schema.sql, which a test holds to the migrations.</summary>
    public static string Script => Resource("schema.sql");

    /// <summary>A store with today's schema and no rows, which lasts as long as its connection.</summary>
    public static SqliteConnection EmptyInMemory()
    {
        SqliteConnection connection = new("Data Source=:memory:");
        connection.Open();
        connection.Run(Script);
        return connection;
    }

    public static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Schema).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>The store's version, or 0 for an empty file. Refuses another program's file, and a newer store.</summary>
    public static int VersionOf(SqliteConnection connection, string path)
    {
        using SqliteCommand command = connection.CreateCommand();
        command.CommandText =
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version";
        using SqliteDataReader row = command.ExecuteReader();
        row.Read();
        (int owner, int version, int objects) = (row.GetInt32(0), row.GetInt32(1), row.GetInt32(2));
        if (owner != ApplicationId && (owner, version, objects) != (0, 0, 0))
            throw new StoreException($"{path} is another program's database, and was left untouched: choose another file with --db.");
        return version <= Version
            ? version
            : throw new StoreException($"{path} was made by a newer version of countdowndb, and was left untouched: update the tool.");
    }

    /// <summary>
    /// Applies the missing migrations in one transaction. EF Core's own Migrate is not used: it locks with a table
    /// row, which a killed process leaves behind for every later one to wait on.
    /// </summary>
    public static void Upgrade(SqliteConnection connection, string path)
    {
        // Rows are a few kilobytes each, so larger pages waste less. A migration may rebuild a table that others refer to.
        connection.Run("PRAGMA page_size = 16384; PRAGMA foreign_keys = OFF");
        using (SqliteTransaction transaction = connection.BeginTransaction())
        {
            int version = VersionOf(connection, path);
            if (version < Version)
                connection.Run(
                    version == 0
                        ? Script
                        : ScriptAfter(connection.QuerySingle<string>("SELECT max(MigrationId) FROM __EFMigrationsHistory"))
                );
            transaction.Commit();
        }

        connection.Run("PRAGMA foreign_keys = ON");
    }

    /// <summary>The SQL of the migrations that follow one, or of all of them.</summary>
    public static string ScriptAfter(string? migration)
    {
        using SqliteConnection unopened = new();
        using StoreContext context = new(unopened);
        return context.GetService<IMigrator>().GenerateScript(migration, null, MigrationsSqlGenerationOptions.NoTransactions);
    }
}
