namespace CountdownDb.Tests.Support;

/// <summary>The way to any program but .NET. Only the system tier may take it, so the other tiers give one result on every machine.</summary>
internal static class OutsideProgram
{
    /// <summary>The path of the first of a program's names that is installed.</summary>
    public static string Find(string what, string[] names, params IEnumerable<string> moreFolders)
    {
        string[] folders = [.. Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator), .. moreFolders];
        string found = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Require(found is not null, what);
        return found;
    }

    /// <summary>Skips the test if what it needs is missing. Under CI, where everything is installed, it fails instead.</summary>
    public static void Require(bool isThere, string what)
    {
        RequireSystemTier(what);
        Assert.True(isThere || Environment.GetEnvironmentVariable("CI") != "true", $"This needs {what}, which CI must install.");
        Assert.SkipUnless(isThere, $"This needs {what}.");
    }

    public static void RequireSystemTier(string what) =>
        Assert.True(
            TestContext.Current.TestClass?.Traits[TestTier.Name].Contains(TestTier.System) != false,
            $"A test that needs {what} belongs in the system tier."
        );
}
