using System.Text.Json;
using System.Text.Json.Serialization;
using CountdownDb.Packs.Contests;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Model;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace CountdownDb.Store.Contests;

/// <summary>A studio game with its id and the time when it was created.</summary>
internal sealed record SavedContest(long Id, string Created, Contest Contest);

/// <summary>The one reader and writer of the studio's games. It uses EF Core, inside the caller's transaction.</summary>
internal sealed partial class ContestTable(SqliteConnection connection) : IDisposable
{
    private readonly StoreContext _context = StoreContext.On(connection);

    /// <summary>Reads a game. The caller must have checked the row's checksum.</summary>
    public SavedContest Read(long id)
    {
        ContestRow row = _context.Contests.AsNoTracking().Single(saved => saved.Id == id);
        return new SavedContest(id, row.Created, JsonSerializer.Deserialize(row.State, ContestJson.Default.Contest)!);
    }

    public List<long> NewestIds(int max) => [.. _context.Contests.OrderByDescending(row => row.Id).Select(row => row.Id).Take(max)];

    /// <summary>Returns the id of the game whose board has this key, or null.</summary>
    public long? IdOfBoard(string key) => _context.Contests.Where(row => row.BoardKey == key).Select(row => (long?)row.Id).FirstOrDefault();

    /// <summary>Adds a game and returns its id, which is <paramref name="wanted"/> if that id is free.</summary>
    public long Add(Contest contest, string created, long? wanted = null)
    {
        ContestRow row = RowOf(contest, created);
        if (wanted is { } id && !_context.Contests.Any(other => other.Id == id))
            row.Id = id;

        _context.Contests.Add(row);
        Save();
        return row.Id;
    }

    /// <summary>Overwrites a game. The old row is not read, so it may be damaged.</summary>
    public void Replace(SavedContest saved)
    {
        ContestRow row = RowOf(saved.Contest, saved.Created);
        row.Id = saved.Id;
        _context.Contests.Update(row);
        Save();
    }

    public void Delete(long id) => _context.Contests.Where(row => row.Id == id).ExecuteDelete();

    public void Dispose() => _context.Dispose();

    private static ContestRow RowOf(Contest contest, string created)
    {
        string state = JsonSerializer.Serialize(contest, ContestJson.Default.Contest);
        return new ContestRow
        {
            BoardKey = contest.BoardKey,
            Created = created,
            State = state,

            // These are the values that SavedKind.Contest reads back, in its order.
            Checksum = default(Checksum).Add(contest.BoardKey).Add(created).Add(state).Value,
        };
    }

    private void Save()
    {
        _context.SaveChanges();
        _context.ChangeTracker.Clear();
    }

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, UseStringEnumConverter = true)]
    [JsonSerializable(typeof(Contest))]
    private sealed partial class ContestJson : JsonSerializerContext;
}
