using CountdownDb.Files.Writing;

namespace CountdownDb.Tests.Store;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class DraftsTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    [Fact]
    public void An_empty_draft_that_a_kill_has_just_left_is_removed_by_the_next_writer()
    {
        Drafts.Create(_sandbox.Folder).Dispose();
        using var inUse = Drafts.Create(_sandbox.Folder);

        new OutputFile(_sandbox.PathOf("next.csv"), replace: false).Dispose();

        Assert.Equal([inUse.Name], Directory.GetFiles(_sandbox.Folder, "*.tmp"));
    }

    [Fact]
    public async Task A_writer_keeps_its_draft_while_another_clears_the_folder()
    {
        const int Files = 5_000;
        var writing = Task.Factory.StartNew(
            () =>
            {
                for (int file = 0; file < Files; file++)
                {
                    using var draft = Drafts.Create(_sandbox.Folder);
                    File.Move(draft.Name, _sandbox.PathOf("whole.csv"), overwrite: true);
                }
            },
            TestContext.Current.CancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        while (!writing.IsCompleted)
            Drafts.RemoveAbandoned(_sandbox.Folder);

        Assert.Null(await Record.ExceptionAsync(() => writing));
        Assert.Empty(Directory.GetFiles(_sandbox.Folder, "*.tmp"));
    }

    public void Dispose() => _sandbox.Dispose();
}
