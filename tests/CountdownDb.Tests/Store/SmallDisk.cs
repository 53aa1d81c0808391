namespace CountdownDb.Tests.Store;

/// <summary>A file system of a few megabytes, whose free space a test can set.</summary>
internal sealed class SmallDisk(string folder)
{
    public const int Bytes = 8 << 20;

    private const string Variable = "SMALL_DISK";

    private string Filler => PathOf("filler");

    /// <summary>
    /// Mounting needs a namespace of its own, which only a new process can have. So this runs the current test again in
    /// one, where it returns the disk. In the first process it returns null, once that run has passed.
    /// </summary>
    public static SmallDisk ForThisTest()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { } mounted)
            return new SmallDisk(mounted);

        using Sandbox sandbox = new();
        string mount = $"mkdir -p disk && mount -t tmpfs -o size={Bytes} tmpfs disk";
        OutsideProgram.Require(Tool.Shell(sandbox, $"unshare -rm sh -c '{mount}'").Code == 0, "unshare and mount");

        string tests = Path.Combine(AppContext.BaseDirectory, "CountdownDb.Tests");
        string method = $"{TestContext.Current.TestClass.TestClassName}.{TestContext.Current.TestMethod.MethodName}";
        using Tool run = Tool.Start(
            sandbox,
            ["unshare", "-rm", "sh", "-c", $"{mount} && exec \"$0\" -noColor -method {method}", tests],
            (Variable, sandbox.PathOf("disk"))
        );
        Outcome outcome = run.Wait(TimeSpan.FromHours(1));
        Assert.True(
            outcome.Code == 0 && outcome.Output.Contains("Total: 1, Errors: 0, Failed: 0, Skipped: 0"),
            outcome.Output + outcome.Error
        );
        return null;
    }

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>The names of its files, in order.</summary>
    public string[] Names => [.. Directory.GetFiles(folder).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public void Empty() => Array.ForEach(Directory.GetFiles(folder), File.Delete);

    /// <summary>Runs work while the disk has only so much free.</summary>
    public TResult WithFree<TResult>(long bytes, Func<TResult> work)
    {
        long surplus = new DriveInfo(folder).AvailableFreeSpace - bytes;
        Assert.True(surplus > 0, "It has not worked even with the whole disk free.");
        File.OpenHandle(Filler, FileMode.CreateNew, FileAccess.Write, preallocationSize: surplus).Dispose();
        try
        {
            return work();
        }
        finally
        {
            File.Delete(Filler);
        }
    }

    /// <summary>Amounts of free space that begin at none, and grow by seeded steps.</summary>
    public static IEnumerable<long> Points(Dice dice)
    {
        const int Page = 4_096;
        for (long pages = 0; ; pages += dice.Next(1, 12 + (2 * (int)Math.Min(pages, 150))))
            yield return pages * Page;
    }
}
