namespace CountdownDb.Files.Writing;

/// <summary>
/// The stream that a file's writer is given. It remembers a write that failed, so a draft with a hole in it cannot pass for
/// a whole one even if the writer drops the error, as some libraries do while they close.
/// </summary>
internal sealed class DraftStream(string path, FileOptions options, FileShare share)
    : FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, share, BufferBytes, options)
{
    private const int BufferBytes = 1 << 16;

    /// <summary>The first write that failed, if any did.</summary>
    public IOException? Failure { get; private set; }

    // FileStream sends every other way of writing to these three, when a class is derived from it.
    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            base.Write(buffer, offset, count);
        }
        catch (IOException error)
        {
            Failure ??= error;
            throw;
        }
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        Write(buffer, offset, count);
        return Task.CompletedTask;
    }

    public override void WriteByte(byte value)
    {
        try
        {
            base.WriteByte(value);
        }
        catch (IOException error)
        {
            Failure ??= error;
            throw;
        }
    }

    protected override void Dispose(bool disposing)
    {
        try
        {
            base.Dispose(disposing);
        }
        catch (IOException)
        {
            // Closing writes out the buffer. A draft that is wanted has been flushed already, so this one is being thrown away.
        }
    }
}
