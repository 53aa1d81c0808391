using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Packs;

/// <summary>Finds the other packs that use some of one pack's episode numbers. Packs that were never numbered or dated do not count.</summary>
internal static class SharedNumberFinder
{
    public static List<SharedNumbers> Of(SqliteConnection connection, long id, Pack pack)
    {
        if (pack.Numbering == Numbering.Default || pack.Released is not null)
            return [];

        // Another pack's row may be damaged, so its numbers are taken from its uses, which need no parsing.
        const string Others = """
            SELECT id, name FROM packs WHERE id <> @id AND (first_episode <> 1 OR first_date IS NOT NULL OR calendar IS NOT NULL)
              AND (calendar IS NOT NULL OR (
                first_episode <= @highest AND first_episode + (SELECT max(episode) FROM pack_puzzles WHERE pack_id = packs.id) > @lowest))
            ORDER BY id
            """;
        const string Numbers = """
            SELECT DISTINCT number FROM uses u JOIN packs p ON p.id = u.pack_id
            WHERE p.id = @id AND number BETWEEN @lowest AND @highest AND (released IS NULL OR status = 'aired')
            """;
        int[] own = pack.Numbering.NumbersOf(pack.Episodes);
        int lowest = own.Min();
        int highest = own.Max();
        List<SharedNumbers> found = [];
        foreach (
            NamedPack other in connection.Query<NamedPack>(
                Others,
                new
                {
                    id,
                    lowest,
                    highest,
                }
            )
        )
        {
            var values = new
            {
                id = other.Id,
                lowest,
                highest,
            };
            int[] shared = [.. own.Intersect(connection.Query<long>(Numbers, values).Select(number => (int)number))];
            if (shared.Length > 0)
                found.Add(new SharedNumbers(other.Name, shared));
        }

        return found;
    }
}
