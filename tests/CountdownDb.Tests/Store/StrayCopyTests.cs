namespace CountdownDb.Tests.Store;

/// <summary>A spare copy that has anything which the store has lost is spoken of until it is restored or deleted.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public sealed class StrayCopyTests
{
    private const string Notice = "that the store lacks";

    [Theory]
    [InlineData("import", "pack forget --import 1")]
    [InlineData("search", "searches --delete mine")]
    [InlineData("game", null)]
    public async Task Whatever_was_lost_with_a_store_is_spoken_of_until_it_is_restored(string kind, string? removal)
    {
        Sandbox sandbox = new();
        File.WriteAllText(sandbox.PathOf("aired.txt"), "3-6-25-50-75-100:952");
        if (kind == "game")
            _ = new StudioHost(sandbox, "source=cards");
        else
            sandbox.Run(kind == "import" ? "pack import ~/aired.txt" : $"query {Sandbox.SmallGame} --count --save mine").Succeeded();
        Assert.DoesNotContain(Notice, sandbox.Run("pack list").Error);

        File.Delete(sandbox.Db);
        Assert.Contains(Notice, sandbox.Run("pack list").Error);
        sandbox.Run($"pack create {Sandbox.SmallGame}").Succeeded();
        Assert.All(["pack list", "verify", $"pack create {Sandbox.SmallGame}"], command =>
            Assert.Contains(Notice, sandbox.Run(command).Succeeded().Error)
        );

        await using var service = await Service.StartAsync(sandbox);
        foreach (string page in (string[])["/packs", "/history", "/studio", "/searches", "/backup"])
            Assert.Contains("Bring them back", await service.Client.GetStringAsync(page));

        // What is done afterward with the things that came back is no loss.
        sandbox.Run($"pack restore {Directory.GetFiles(sandbox.Folder, "*.packs.2*").Single()}").Succeeded();
        if (removal is not null)
            sandbox.Run(removal).Succeeded();
        Assert.DoesNotContain(Notice, sandbox.Run("pack list").Error + sandbox.Run("verify").Succeeded().Error);
    }
}
