namespace CountdownDb.Tests.Cli;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class ConductTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    [Theory]
    [InlineData("solve 0 1 2 --target 5", "0 cannot be a tile")]
    [InlineData("solve 1 2 --target five", "'five' cannot be a target")]
    [InlineData("solve 1 2 --trget 5", "try --target")]
    [InlineData("solve 1 2 --target 5 --lock 3", "3 is locked")]
    [InlineData("solve 1 2 --target 5 --min-used 3", "only 2 tiles")]
    [InlineData("solve 1 2 3 4 5 6 7 8 --target 5 --all", "up to 7 tiles")]
    [InlineData("solve --input ~/none.csv", "does not exist")]
    [InlineData("solve", "Give either a puzzle")]
    [InlineData("check 1 2 --target 3", "--answer")]
    [InlineData("qurey", "try query")]
    [InlineData("pack", "pack --help")]
    [InlineData("query --columns tiles,colour", "no column called 'colour'")]
    [InlineData("query --ops 5..3", "runs backward")]
    [InlineData("query --db ~/store.db --ops", "--ops")]
    [InlineData("query --level 6", "1 to 5")]
    [InlineData("query --game chess", "no game called 'chess'")]
    [InlineData("query --game eight --level 3", "up to 7 tiles")]
    [InlineData("query --sort expression", "cannot be sorted by expression")]
    [InlineData("query --limit -1", "limit cannot be")]
    [InlineData("query --format pdf", "cannot be written as 'pdf'")]
    [InlineData("query --format xlsx", "add --out")]
    [InlineData("query --out ~/no/such/folder.csv", "cannot be written")]
    [InlineData("query --format csv --force --out ~/store.db", "the store itself")]
    [InlineData("query --threads 0", "Threads cannot be")]
    [InlineData("query --db ~", "is a folder")]
    [InlineData("build --size 11", "1 to 10 tiles")]
    [InlineData("build --pool 1..10000", "1 to 9,999")]
    [InlineData("build --range 1..10000000", "1 to 9,999,999")]
    [InlineData("build --squares 9000000000000000001", "9,000,000,000,000,000,000")]
    [InlineData("census --pool 1..9999x6", "more than one job can take")]
    [InlineData("census --sample 1000001", "1,000,000")]
    [InlineData("pack create --episodes 10001", "1 to 10,000")]
    [InlineData("pack create --episodes 10000 --rounds 11", "at most 100,000 puzzles")]
    [InlineData("pack create --rounds 101", "1 to 100")]
    [InlineData("pack create --show uk99", "no show called")]
    [InlineData("pack create --recipe ~/none.json", "does not exist")]
    [InlineData("pack create --paper a3", "a4 or letter")]
    [InlineData("pack export none", "no pack called 'none'")]
    [InlineData("serve --urls http://0.0.0.0:5080", "access token")]
    [InlineData("worker", "No cluster is named")]
    [InlineData("census --cluster Pasword=hunter2", "connection string cannot be read")]
    public void Bad_input_gets_one_sentence_and_exit_2_and_changes_nothing(string command, string words)
    {
        var outcome = _sandbox.Run(command);
        Assert.Contains(words, outcome.Error);
        Assert.Equal((2, "", 1), (outcome.Code, outcome.Output, outcome.Error.Count(letter => letter == '\n')));
        Assert.Empty(Directory.GetFileSystemEntries(_sandbox.Folder));
    }

    [Fact]
    public void A_file_past_its_limit_is_refused_unread()
    {
        using (var file = File.Create(_sandbox.PathOf("big")))
            file.SetLength((256L << 20) + 1);
        Assert.Contains("larger than 256 MB", _sandbox.Run("solve --input ~/big").Error);
        Assert.Contains("larger than 1 MB", _sandbox.Run("pack create --recipe ~/big").Error);
        Assert.Contains("at most 1,048,575 rows", _sandbox.Run("query --limit 1048576 --out ~/all.xlsx").Error);
    }

    [Fact]
    public void An_invalid_answer_is_a_no_and_an_unsolvable_puzzle_is_an_answer()
    {
        Assert.Equal(1, _sandbox.Run("check 1 2 --target 3 --answer 1+1").Code);
        Assert.StartsWith("9 cannot be made from 1 2. The nearest is 3, 6 away", _sandbox.Text("solve 1 2 --target 9"));
    }

    [Fact]
    [Trait(TestTier.Name, TestTier.System)]
    public void Squares_give_the_papers_table() =>
        Assert.Equal(
            ["2486,11146635", "12650,11898226", "13230,11905408"],
            new[] { 2, 10, 45_000 }.Select(limit =>
                _sandbox.Text($"census --game squares --squares {limit} --format csv --columns perfect,solvable").Split('\n')[1]
            )
        );

    public void Dispose() => _sandbox.Dispose();
}
