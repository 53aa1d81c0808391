using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Parquet;
using Parquet.Meta;

namespace CountdownDb.Files.Reading.ParquetFiles;

/// <summary>Opens Parquet so that damage is an error. The library takes the end of a stream for more digits, and would read on for ever.</summary>
internal static class ParquetOpening
{
    private const string Thrift = "Parquet.Meta.Proto.ThriftCompactProtocolReader, Parquet";

    // A file ends with its footer, the footer's length, and PAR1.
    private const int Tail = 8;

    public static ParquetReader Open(byte[] bytes)
    {
        // The library copies the footer to a stream of its own, so its parser is first tried on one of ours.
        int length = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(^Tail));
        ReadFooter(null, NewThriftReader(new EndingStream(bytes[^(Tail + length)..^Tail])));
        return ParquetReader.CreateAsync(new EndingStream(bytes)).GetAwaiter().GetResult();
    }

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(Thrift)]
    private static extern object NewThriftReader(Stream stream);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "Read")]
    private static extern FileMetaData ReadFooter(FileMetaData? owner, [UnsafeAccessorType(Thrift)] object reader);

    private sealed class EndingStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int ReadByte()
        {
            if (base.ReadByte() is >= 0 and var next)
                return next;

            throw new EndOfStreamException();
        }
    }
}
