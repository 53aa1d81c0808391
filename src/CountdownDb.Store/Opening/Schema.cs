using System.Text.RegularExpressions;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Version1;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Opening;

/// <summary>Recognises a store, and brings it to the current version.</summary>
internal static partial class Schema
{
    /// <summary>The number of migrations. Each sets <c>user_version</c>, so that a quick command need not start EF Core.</summary>
    public const int Version = 4;

    /// <summary>
    /// The first format with parts, paused builds, secrets and saved searches. The columns of the users' tables have not changed
    /// since.
    /// </summary>
    public const int FirstWithParts = 3;

    /// <summary>The first format with the rules of <see cref="SchemaRules"/>, a checksum for each game, and the list of restored copies.</summary>
    public const int FirstWithRules = 4;

    /// <summary>"CDDB", in SQLite's header field for the owning program.</summary>
    public const int ApplicationId = 0x4344_4442;

    /// <summary>Every migration as SQL. This is db/schema.sql, and a test checks that it matches the migrations.</summary>
    public static string Script => Resource("schema.sql");

    /// <summary>The script, split into migrations. Each ends by adding its line to EF Core's history.</summary>
    private static string[] Migrations => MigrationEnd().Split(Script);

    /// <summary>Creates an empty store in memory. It lasts as long as its connection, and until then another connection can attach it.</summary>
    public static SqliteConnection EmptyInMemory(int version = Version)
    {
        SqliteConnection connection = new($"Data Source=\"file:{Guid.NewGuid():N}?mode=memory&cache=shared\";Pooling=false");
        connection.Open();
        connection.Execute(string.Concat(Migrations.Take(version)));
        SchemaRules.Lift(connection);
        return connection;
    }

    public static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Schema).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>Returns the version of a store that is known to be ours.</summary>
    public static int VersionOf(SqliteConnection connection) => (int)connection.ExecuteScalar<long>("PRAGMA user_version");

    /// <summary>Returns the store's version, or 0 for an empty file. It refuses another program's file, and a newer store.</summary>
    public static int VersionOf(SqliteConnection connection, string path)
    {
        const string Sql = """
            SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) AS objects
            FROM pragma_application_id, pragma_user_version
            """;
        (int owner, int version, int objects) = connection.QuerySingle<Header>(Sql);
        if (owner != ApplicationId && (owner, version, objects) != (0, 0, 0))
            throw new StoreException(
                $"{path} is another program's database, and was left untouched: choose another file{StoreException.WithOption}."
            );
        if (version > Version)
            throw new StoreException($"{path} was made by a newer version of countdowndb, and was left untouched: update the tool.");

        return version;
    }

    /// <summary>
    /// Applies the missing migrations in one transaction. EF Core's own Migrate is not used: it locks with a table
    /// row, which a killed process leaves behind for every later one to wait on.
    /// </summary>
    public static void Upgrade(SqliteConnection connection, string path)
    {
        // Rows are a few kilobytes each, so larger pages waste less, and a discarded game's pages can be given back.
        // Only a new file takes those two settings. A migration may rebuild a table that others refer to.
        connection.Execute("PRAGMA page_size = 16384; PRAGMA auto_vacuum = INCREMENTAL; PRAGMA foreign_keys = OFF");
        using (SqliteTransaction transaction = connection.BeginTransaction())
        {
            int version = VersionOf(connection, path);
            if (version < Version)
                connection.Execute(string.Concat(Migrations.Skip(version)));

            if (version == Format1.Version)
                Format1.RenewChecksums(connection, SavedKind.ChecksumOf, SavedKind.Pack.UpdateChecksum, SavedKind.Import.UpdateChecksum);

            if (version < FirstWithRules)
                GameChecksums.UpdateAll(connection);
            transaction.Commit();
        }

        connection.Execute("PRAGMA foreign_keys = ON");
    }

    [GeneratedRegex("""(?<="ProductVersion"\)\s+VALUES \([^)]*\);)""")]
    private static partial Regex MigrationEnd();

    internal sealed record Header(int ApplicationId, int UserVersion, int Objects);
}
