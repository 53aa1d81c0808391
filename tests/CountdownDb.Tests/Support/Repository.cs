namespace CountdownDb.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>Holds a committed file to what the program makes. UPDATE_PINNED=1 rewrites the file instead.</summary>
    public static void AssertPinned(string relative, string actual)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_PINNED") == "1")
            File.WriteAllText(PathOf(relative), actual);
        Assert.Equal(Read(relative), actual);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CountdownDb.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
