using System.Security.Cryptography;

namespace CountdownDb.Tests.Queries;

/// <summary>Takes the SHA-256 of what is written after a header, so that hundreds of megabytes of rows need no file.</summary>
internal sealed class RowDigest(int headerLength) : Stream
{
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public string Hex() => Convert.ToHexStringLower(_hash.GetCurrentHash());

    public override void Write(byte[] buffer, int offset, int count)
    {
        int skipped = Math.Min(headerLength, count);
        headerLength -= skipped;
        _hash.AppendData(buffer, offset + skipped, count - skipped);
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
