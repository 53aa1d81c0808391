using System.Text.Json;
using System.Text.Json.Serialization;
using CountdownDb.Packs;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Saving;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Contests;

internal sealed class UnknownContestException() : Exception("There is no such game in the studio. It may have been deleted.");

/// <summary>The studio's games. Each change is on the disk before any view shows it.</summary>
internal sealed partial class ContestStore(UserData data)
{
    /// <summary>Newest first, and without any that is damaged.</summary>
    public List<(long Id, string Created, Contest Contest)> List(int most)
    {
        using SqliteConnection? connection = data.OpenToRead();
        if (connection is null)
            return [];

        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        var rows = connection.Rows(
            row => (Id: row.GetInt64(0), Created: row.GetString(1)),
            "SELECT id, created FROM contests ORDER BY id DESC LIMIT $1",
            most
        );
        return
        [
            .. rows.Where(row => Owner.Contest.Holds(connection, row.Id)).Select(row => (row.Id, row.Created, Read(connection, row.Id))),
        ];
    }

    public Contest Get(long id) => Find("id", id);

    public Contest OfBoard(string key) => Find("board_key", key);

    public long Add(Contest contest)
    {
        long id = 0;
        data.Change(
            (connection, _) =>
            {
                id = connection
                    .Number(
                        "INSERT INTO contests (board_key, created, state, checksum) VALUES ($1, $2, '', 0) RETURNING id",
                        contest.BoardKey,
                        Dates.Now
                    )!
                    .Value;
                return Write(connection, id, contest);
            }
        );
        return id;
    }

    /// <summary>False, with nothing saved, if the contest has changed since the version that this was made from.</summary>
    public bool TrySave(long id, Contest contest) =>
        data.Change(
            (connection, _) =>
                Read(connection, id).Version == contest.Version && Write(connection, id, contest with { Version = contest.Version + 1 }),
            renewsSpare: contest.IsOver
        );

    public void Delete(long id) => data.Change((connection, _) => connection.Run("DELETE FROM contests WHERE id = $1", id) > 0);

    private static bool Write(SqliteConnection connection, long id, Contest contest)
    {
        connection.Run("UPDATE contests SET state = $2 WHERE id = $1", id, JsonSerializer.Serialize(contest, ContestJson.Default.Contest));
        Owner.Contest.Seal(connection, id);
        return true;
    }

    private Contest Find(string column, object value)
    {
        using SqliteConnection connection = data.OpenToRead() ?? throw new UnknownContestException();
        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        return Read(
            connection,
            connection.Number($"SELECT id FROM contests WHERE {column} = $1", value) ?? throw new UnknownContestException()
        );
    }

    private Contest Read(SqliteConnection connection, long id)
    {
        string state = connection.Rows(row => row.GetString(0), "SELECT state FROM contests WHERE id = $1", id).SingleOrDefault()
            ?? throw new UnknownContestException();
        return Owner.Contest.Holds(connection, id)
            ? JsonSerializer.Deserialize(state, ContestJson.Default.Contest)!
            : throw StoreException.Damaged(data.Path, $"{Owner.Contest.Noun} fails its checksum");
    }

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, UseStringEnumConverter = true)]
    [JsonSerializable(typeof(Contest))]
    private sealed partial class ContestJson : JsonSerializerContext;
}
