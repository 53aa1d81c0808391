using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CountdownDb.Rules;

namespace CountdownDb.EveryTarget;

/// <summary>
/// One number for each target of a set, packed little-endian in 1, 2, 4 or 8 bytes: the fewest that hold them all.
/// The same bytes are the blob in the store, whose length tells the width.
/// <code>
///   target      100     101     102
///   number        7     300       0
///   bytes     07 00   2C 01   00 00    6 bytes for 3 targets, so the width is 2
/// </code>
/// </summary>
internal sealed class Column(ArraySegment<byte> bytes, int count)
{
    private readonly int _width = bytes.Count / count;

    public ArraySegment<byte> Bytes => bytes;

    public long this[int index] =>
        _width switch
        {
            1 => bytes[index],
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(index * 2)),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(index * 4)),
            _ => BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan(index * 8)),
        };

    public static Column Of(ReadOnlySpan<long> values) => Of<long>(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Column Of<T>(ReadOnlySpan<T> values)
        where T : IBinaryInteger<T>
    {
        T all = T.Zero;
        foreach (T value in values)
            all |= value;
        int width = WidthFor(long.CreateTruncating(all));
        byte[] bytes = new byte[values.Length * width];
        switch (width)
        {
            case 1:
                Narrow<T, byte>(values, bytes);
                break;
            case 2:
                Narrow(values, MemoryMarshal.Cast<byte, ushort>(bytes.AsSpan()));
                break;
            case 4:
                Narrow(values, MemoryMarshal.Cast<byte, uint>(bytes.AsSpan()));
                break;
            default:
                Narrow(values, MemoryMarshal.Cast<byte, long>(bytes.AsSpan()));
                break;
        }

        return new Column(bytes, values.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow<TWide, TNarrow>(ReadOnlySpan<TWide> values, Span<TNarrow> packed)
        where TWide : IBinaryInteger<TWide>
        where TNarrow : IBinaryInteger<TNarrow>
    {
        for (int index = 0; index < values.Length; index++)
            packed[index] = TNarrow.CreateTruncating(values[index]);
    }

    private static int WidthFor(long largest)
    {
        if (largest <= byte.MaxValue)
            return 1;
        if (largest <= ushort.MaxValue)
            return 2;
        if (largest <= uint.MaxValue)
            return 4;

        return 8;
    }

    /// <summary>Fills the span with the column's first numbers. The caller must know that its type holds them.</summary>
    public void CopyTo<T>(Span<T> numbers)
        where T : unmanaged, IBinaryInteger<T>
    {
        switch (_width)
        {
            case 1:
                Unpacked.Convert<byte, T>(bytes, numbers);
                break;
            case 2:
                Unpacked.Convert<ushort, T>(MemoryMarshal.Cast<byte, ushort>(bytes.AsSpan()), numbers);
                break;
            case 4:
                Unpacked.Convert<uint, T>(MemoryMarshal.Cast<byte, uint>(bytes.AsSpan()), numbers);
                break;
            default:
                Unpacked.Convert<long, T>(MemoryMarshal.Cast<byte, long>(bytes.AsSpan()), numbers);
                break;
        }
    }

    /// <summary>Clears the bit of each target whose number lies outside the range.</summary>
    public void Filter(NumberRange range, Span<ulong> chosen)
    {
        switch (_width)
        {
            case 1:
                Filter<byte>(range, chosen);
                break;
            case 2:
                Filter<ushort>(range, chosen);
                break;
            case 4:
                Filter<uint>(range, chosen);
                break;
            default:
                Filter<ulong>(range, chosen);
                break;
        }
    }

    /// <summary>In a column of single bytes, clears the bit of each target whose byte lacks a bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FilterByBit(byte bit, Span<ulong> chosen)
    {
        ReadOnlySpan<byte> values = bytes;
        for (int word = 0; word < chosen.Length; word++)
        {
            ulong lacking = 0;
            int index = word * 64;
            int end = Math.Min((word + 1) * 64, values.Length);
            for (; index + Vector128<byte>.Count <= end; index += Vector128<byte>.Count)
                lacking |=
                    (ulong)
                        Vector128
                            .Equals(Vector128.Create(values[index..]) & Vector128.Create(bit), Vector128<byte>.Zero)
                            .ExtractMostSignificantBits() << index;
            for (; index < end; index++)
                lacking |= ((values[index] & bit) == 0 ? 1UL : 0) << index;
            chosen[word] &= ~lacking;
        }
    }

    /// <summary>
    /// Returns a bit for each of 64 numbers that lies from the minimum to a span above it. A number below the minimum wraps round to
    /// a large one, so one comparison tests both ends.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Inside<T>(ReadOnlySpan<T> values, T min, T span)
        where T : unmanaged, IBinaryInteger<T>
    {
        ulong inside = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            ReadOnlySpan<Vector256<T>> vectors = MemoryMarshal.Cast<T, Vector256<T>>(values);
            for (int index = 0; index < 64 / Vector256<T>.Count; index++)
            {
                Vector256<T> above = vectors[index] - Vector256.Create(min);
                inside |=
                    (ulong)Vector256.Equals(Vector256.Min(above, Vector256.Create(span)), above).ExtractMostSignificantBits()
                    << (index * Vector256<T>.Count);
            }

            return inside;
        }

        for (int index = 0; index < 64; index += Vector128<T>.Count)
        {
            Vector128<T> above = Vector128.Create(values[index..]) - Vector128.Create(min);
            inside |= (ulong)Vector128.LessThanOrEqual(above, Vector128.Create(span)).ExtractMostSignificantBits() << index;
        }

        return inside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Filter<T>(NumberRange range, Span<ulong> chosen)
        where T : unmanaged, IBinaryInteger<T>
    {
        T min = T.CreateSaturating(range.Min);
        T span = T.CreateSaturating(range.Max) - min;
        if (range.IsEmpty || long.CreateSaturating(min) != range.Min)
        {
            chosen.Clear();
            return;
        }

        ReadOnlySpan<T> values = MemoryMarshal.Cast<byte, T>(bytes.AsSpan());
        int word = 0;
        for (; (word + 1) * 64 <= values.Length; word++)
            chosen[word] &= Inside(values.Slice(word * 64, 64), min, span);

        ulong last = 0;
        for (int index = word * 64; index < values.Length; index++)
            last |= (values[index] - min <= span ? 1UL : 0) << index;
        if (word < chosen.Length)
            chosen[word] &= last;
    }
}
