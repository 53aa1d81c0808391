namespace CountdownDb.Tests.Support;

/// <summary>The whole standard game with its ratings. It is built once for all tests, since that takes half a minute of one core.</summary>
internal static class StandardStore
{
    private static readonly Lazy<(string Path, DateTime Written)> Built = new(() =>
    {
        var sandbox = new Sandbox();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => sandbox.Dispose();
        sandbox.Run("build").Succeeded();
        return (sandbox.Db, File.GetLastWriteTimeUtc(sandbox.Db));
    });

    public static string Path => Built.Value.Path;

    public static void AssertUnchanged() =>
        Assert.True(File.GetLastWriteTimeUtc(Path) == Built.Value.Written, "A test has written to the shared store: give it a copy.");
}
