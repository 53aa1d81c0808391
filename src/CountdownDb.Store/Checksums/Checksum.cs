using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using CountdownDb.EveryTarget;
using CountdownDb.Store.Sql;

namespace CountdownDb.Store.Checksums;

/// <summary>CRC-32C over a row's values. Every read checks it, so that a damaged row is never an answer.</summary>
internal readonly record struct Checksum(uint Value)
{
    public static long Of(string game, SetResults set) =>
        default(Checksum).Add(game).Add(set.Set.ToString()).Add(set.Solvable).Add(set.Operations!.Bytes).Add(set.Misses.Bytes).Value;

    public static long Of(string job, long number, ReadOnlySpan<byte> bytes) => default(Checksum).Add(job).Add(number).Add(bytes).Value;

    /// <summary>Adds a value exactly as SQLite gave it, whatever type damage may have left it with.</summary>
    public Checksum AddStored(object? value) =>
        value switch
        {
            long number => Add(number),
            string text => Add(text),
            DBNull => Add(-1),
            _ => Add(-2),
        };

    /// <summary>Does the same for a value that SQLite has only lent.</summary>
    public Checksum AddStored(StoredValue value) =>
        value switch
        {
            { IsNumber: true } => Add(value.Number),
            { IsText: true } => Add(value.Bytes),
            { IsNull: true } => Add(-1),
            _ => Add(-2),
        };

    public Checksum Add(long number) => new(BitOperations.Crc32C(Value, (ulong)number));

    public Checksum Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Checksum Add(ReadOnlySpan<byte> bytes)
    {
        uint crc = Add(bytes.Length).Value;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
            crc = BitOperations.Crc32C(crc, word);
        int inWholeWords = bytes.Length - (bytes.Length % sizeof(ulong));
        foreach (byte last in bytes[inWholeWords..])
            crc = BitOperations.Crc32C(crc, last);
        return new Checksum(crc);
    }
}
