using CountdownDb.Packs.History;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.History;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Saving;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>No pack has the name.</summary>
internal sealed class UnknownPackException(string name)
    : ProblemException(ProblemCode.UnknownPack, $"There is no pack called {InputException.Quote(name)}{Remedy.ListPacks.Joined(": ")}.");

/// <summary>Reads and saves whole packs.</summary>
internal sealed class PackStore(UserData data)
{
    public static InputException NameIsTaken(string name) =>
        new(
            ProblemCode.NameTaken,
            $"There is already a pack called {InputException.Quote(name)}: {Remedy.ExportPack.Joined("", ", or ")}choose another name."
        );

    public List<PackSummary> List()
    {
        const string Sql = $"""
            SELECT p.id, name, title, first_episode, first_date, calendar, seed, created, released,
              max(z.episode) AS episodes, count(*) AS puzzles, 1 + (SELECT count(*) FROM pack_changes WHERE pack_id = p.id) AS revision,
              (SELECT count(*) FROM uses u WHERE u.pack_id = p.id AND {UseTable.Status} = 'clash') AS clashes,
                iif(json_valid(recipe), json_extract(recipe, '$.groups') IS NOT NULL, 0) AS is_worksheets
            FROM packs p JOIN pack_puzzles z ON z.pack_id = p.id GROUP BY p.id ORDER BY p.id
            """;
        using SqliteConnection? connection = data.OpenToRead();
        return connection is null ? [] : [.. connection.Query<StoredSummary>(Sql).Select(row => row.ToSummary())];
    }

    /// <summary>Whether a pack that is not released has the name.</summary>
    public bool IsTaken(string name)
    {
        using SqliteConnection? connection = data.OpenToRead();
        return connection is not null && PackNames.IsTaken(connection, name);
    }

    /// <param name="name">Here and below, the pack's name or its key.</param>
    /// <param name="mayBeFormer">Whether to try the packs' former names, if no pack has the name now.</param>
    public Pack Get(string name, bool mayBeFormer = false)
    {
        using SqliteConnection connection = data.OpenToRead() ?? throw new UnknownPackException(name);
        using SqliteTransaction snapshot = connection.BeginTransaction(deferred: true);
        return PackReader.Read(connection, FindChecked(connection, name, mayBeFormer));
    }

    /// <summary>
    /// Saves a new pack, and returns it as saved. Returns null, and saves nothing, if another process has taken its name or one of
    /// its puzzles.
    /// </summary>
    /// <param name="knownUsed">Used puzzles that the user has allowed in the pack.</param>
    public Pack? TryAdd(Pack pack, UsedPuzzles? knownUsed = null)
    {
        Pack? saved = null;
        IEnumerable<Puzzle> unused = pack
            .Puzzles.Where(one => knownUsed?.Contains(one.Tiles, one.Target) != true)
            .Select(one => one.Puzzle);
        data.Change(
            (connection, _) =>
            {
                if (!PackNames.IsTaken(connection, pack.Name) && !UseTable.AnyUsed(connection, unused))
                    saved = PackWriter.Add(connection, pack);

                return saved is not null;
            }
        );
        return saved;
    }

    /// <summary>Changes a pack as it stands at this moment, under the write lock, so that no other change is lost.</summary>
    /// <param name="edit">Takes the pack and a way to look up any puzzle's uses, and returns the changed pack. Returning the same pack saves nothing.</param>
    /// <param name="read">The pack as <see cref="Get"/> has just given it, if it has. If it is unchanged, it need not be read again.</param>
    public (Pack Before, Pack After) Edit(string name, Func<Pack, Func<Puzzle, IEnumerable<Use>>, Pack> edit, Pack? read = null)
    {
        // Opening to write would create a store, which a mistyped name must not do.
        (data.OpenToRead() ?? throw new UnknownPackException(name)).Dispose();

        (Pack Before, Pack After) result = default;
        data.Change(
            (connection, _) =>
            {
                long? unchanged = read is null ? null : FindUnchanged(connection, name, read);
                long id = unchanged ?? FindChecked(connection, name);
                Pack before = unchanged is null ? PackReader.Read(connection, id) : PackReader.WithOverlaps(connection, id, read!);
                Pack after = edit(before, puzzle => Broadcast.Merge(UseTable.Of(connection, puzzle)));
                result = (before, before);
                if (ReferenceEquals(before, after))
                    return false;

                bool claimsName = after.Released is null && (after.Name != before.Name || before.Released is not null);
                if (claimsName && PackNames.IsTaken(connection, after.Name, except: id))
                    throw NameIsTaken(after.Name);

                PackWriter.SaveLastChange(connection, id, after);
                result = (before, PackReader.WithOverlaps(connection, id, after));
                return true;
            }
        );
        return result;
    }

    /// <summary>Returns the id of the pack that has the name, if that is still exactly the pack that was read.</summary>
    private static long? FindUnchanged(SqliteConnection connection, string name, Pack read) =>
        PackNames.Find(connection, name) is { } id
        && read.Key == PackKey.Of(id, read.Seed, read.Created)
        && read.Checksum == SavedKind.Pack.RecordedChecksum(connection, id)
            ? id
            : null;

    private long FindChecked(SqliteConnection connection, string name, bool mayBeFormer = false)
    {
        long id = PackNames.Find(connection, name)
            ?? (mayBeFormer ? PackNames.FindFormer(connection, name) : null)
            ?? throw new UnknownPackException(name);
        if (!SavedKind.Pack.IsIntact(connection, id))
            throw StoreException.Damaged(data.Path, $"the pack {InputException.Quote(name)} fails its checksum");

        return id;
    }
}
