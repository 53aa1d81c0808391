using System.Text.Json;
using CountdownDb.Store.Model;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace CountdownDb.Store.Packs;

/// <summary>The checksum of a whole pack. It is part of the store's format: what it covers, and in what order, must not change.</summary>
internal static class PackChecksum
{
    public static long Of(PackRow pack)
    {
        Checksum sum = default(Checksum).Add(pack.Name).Add(pack.Title).Add(pack.Seed).Add(pack.Recipe).Add(pack.Created);
        foreach (PackPuzzleRow puzzle in pack.InOrder())
        {
            foreach (long? number in (long?[])[puzzle.Episode, puzzle.Round, puzzle.Pick, puzzle.Squares, puzzle.Target, puzzle.Nearest, puzzle.Operations, puzzle.Solutions, puzzle.Difficulty, puzzle.Level])
                sum = sum.Add(number ?? -1);
            foreach (string? text in (string?[])[puzzle.Game, puzzle.Tiles, puzzle.Peak, puzzle.Expression, puzzle.Technique, puzzle.Method, .. puzzle.Steps, .. puzzle.MethodSteps, .. puzzle.Hints, .. puzzle.Alternatives])
                sum = sum.Add(text);
        }

        return sum.Value;
    }

    /// <summary>Throws if any pack in a store is not as it was saved.</summary>
    public static void CheckAll(SqliteConnection connection, string path)
    {
        using StoreContext context = new(connection);
        Read(context.Packs.AsNoTracking(), path);
    }

    /// <summary>Reads packs with their puzzles, and checks them.</summary>
    public static List<PackRow> Read(IQueryable<PackRow> query, string path)
    {
        List<PackRow> packs;
        try
        {
            packs = [.. query.Include(pack => pack.Puzzles)];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or OverflowException)
        {
            throw StoreException.Damaged(path, "a pack cannot be read", error);
        }

        return packs.Find(pack => pack.Checksum != Of(pack)) is { } altered
            ? throw StoreException.Damaged(path, $"the pack {InputException.Quote(altered.Name)} fails its checksum")
            : packs;
    }
}
