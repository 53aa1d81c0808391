using System.Globalization;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Checksums;
using CountdownDb.Store.Sql;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Opening;

/// <summary>
/// Loading and compiling code takes most of a short command's time, so another core does some of it while the command line is parsed.
/// </summary>
internal static class WarmUp
{
    /// <param name="willScan">Whether the command is likely to read a stored game.</param>
    public static void Begin(bool willScan) => new Thread(() => Run(willScan)) { IsBackground = true }.UnsafeStart();

    private static void Run(bool willScan)
    {
        try
        {
            using SqliteConnection connection = new("Data Source=:memory:;Pooling=false");
            connection.Open();
            Schema.VersionOf(connection, connection.DataSource);
            using (connection.BeginTransaction(deferred: true))
                _ = connection.ScanRows("SELECT $1, $2, x'00'", 1, "text").Count();
            if (willScan)
                RehearseScan(connection);
        }
        catch (Exception error) when (error is SqliteException or TypeInitializationException or DllNotFoundException)
        {
            // A command that needs the store meets the same failure, and reports it.
        }
    }

    /// <summary>Runs a tiny scan, so that the code which cannot be compiled in advance is ready for the real one.</summary>
    private static void RehearseScan(SqliteConnection connection)
    {
        SetSpace space = SetSpace.Of(new Game(null, Pool.Of([1, 2]), 1, NumberRange.Only(1)));
        UInt128 sets = space.Count + space.RankOf(space[1])!.Value;
        _ = Task.Run(() => GC.KeepAlive(space));
        using RawStatement row = new(connection, "SELECT ?1, x'0000'");
        row.With((long)(sets - 1)).Step();
        byte[] blob = row.Bytes(1).ToArray();
        _ = default(Checksum).Add(row.Number(0)).Add(blob);
        for (int count = 1; count <= blob.Length; count++)
            new Column(blob, count).Filter(NumberRange.Any, Bits.Run(1, 0, 0));
        _ = new long[] { row.Number(0) }.Sum();
        _ = TileSet.Of([1]).CompareTo(TileSet.Of([2]));
        _ = $"{(double)sets} {sets.ToString(CultureInfo.InvariantCulture)}";
    }
}
