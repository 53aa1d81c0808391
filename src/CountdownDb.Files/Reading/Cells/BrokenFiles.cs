namespace CountdownDb.Files.Reading.Cells;

/// <summary>A library throws whatever a broken file happens to cause. This turns all of it into one sentence.</summary>
internal static class BrokenFiles
{
    public static T Guard<T>(string sentence, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException or OperationCanceledException))
        {
            throw new InputException(sentence, error);
        }
    }
}
