using MiniExcelLibs;
using Parquet.Serialization;

namespace CountdownDb.Tests.Notation;

/// <summary>Parquet as other programs write it, and our own binary files. The .parquet files beside this one were written by pyarrow.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public sealed class BinaryFileTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    [Fact]
    public void An_empty_result_has_its_header_and_reads_back_as_empty()
    {
        _sandbox.Run($"query {Sandbox.SmallGame} --each-tile 26.. --columns tiles,target --out ~/none.xlsx").Succeeded();
        var header = (IDictionary<string, object>)MiniExcel.Query(_sandbox.PathOf("none.xlsx")).Single();
        Assert.Equal(["tiles", "target"], header.Values);
        Assert.Contains("No puzzles were found", _sandbox.Run("solve --input ~/none.xlsx").Succeeded().Error);
    }

    [Theory]
    [InlineData("parquet")]
    [InlineData("xlsx")]
    [InlineData("txt")]
    public void Our_own_files_read_back(string extension)
    {
        const string Query = $"query {Sandbox.SmallGame} --random --seed 1 --limit 300";
        _sandbox.Run($"{Query} --out ~/own.{extension}").Succeeded();
        Assert.Equal(_sandbox.Ids(Query), _sandbox.Ids($"solve --input ~/own.{extension}"));
    }

    [Fact]
    public async Task Parquet_may_have_tiles_as_a_list_inside_a_struct_and_several_row_groups()
    {
        using (var file = File.Create(_sandbox.PathOf("in.parquet")))
        {
            await ParquetSerializer.SerializeAsync([Sum(1, [31, 12, 20], 23)], file);
            await ParquetSerializer.SerializeAsync(
                [Sum(2, [4, null, 5], 9), Sum(3, [], 9), Sum(4, [4, 5], 9)],
                file,
                new Parquet.ParquetOptions { Append = true }
            );
        }

        var outcome = _sandbox.Run("solve --input ~/in.parquet --format csv --columns id");
        Assert.Equal((2, "id\n12-20-31:23\n4-5:9\n"), (outcome.Code, outcome.Output));
        Assert.Matches("Row 2: 'null' cannot be a tile.*\nRow 3: .* has none", outcome.Error);
        static TrainingRow Sum(int id, List<long?> numbers, long target) =>
            new()
            {
                Id = id,
                Truth = new() { Numbers = numbers, Target = target },
            };
    }

    [Fact]
    public void A_column_that_cannot_be_decoded_matters_only_if_it_is_needed()
    {
        string solve = $"solve --input {Repository.PathOf("tests/CountdownDb.Tests/Notation/version-2-pages.parquet")}";

        Assert.Equal(Enumerable.Repeat("3-6-25:450", 3_000), _sandbox.Ids(solve));
        Assert.Contains("data_page_version=\"1.0\"", _sandbox.Run($"{solve} --keep checked").Error);
        Assert.Contains("Its columns are 'tiles', 'target', 'checked'", _sandbox.Run($"{solve} --map target=aim").Error);
    }

    [Fact]
    public void Parquet_may_have_a_list_of_replies() =>
        Assert.Equal(
            "value,attempt,checked\n450,1,true\n150,2,true\n450,1,false\n150,2,false\n",
            _sandbox.Text(
                $"check --input {Repository.PathOf("tests/CountdownDb.Tests/Notation/replies.parquet")} --format csv --columns value,attempt --keep checked"
            )
        );

    [Theory]
    [InlineData("parquet")]
    [InlineData("xlsx")]
    public void A_damaged_file_gets_a_sentence(string extension)
    {
        _sandbox.Run($"solve 3 6 25 --target 450 --out ~/own.{extension}").Succeeded();
        byte[] sound = File.ReadAllBytes(_sandbox.PathOf($"own.{extension}"));
        var dice = new Dice(2);
        for (int round = 0; round < FuzzTests.Rounds / 25; round++)
        {
            byte[] altered = [.. sound];
            altered[dice.Next(altered.Length)] ^= (byte)dice.Next(1, 256);
            var outcome = _sandbox.Run("check --input -", altered);
            Assert.True(outcome.Code is 0 or 2, outcome.Error);
        }
    }

    [Fact(Timeout = 120_000)]
    public async Task A_footer_that_ends_inside_a_number_is_refused()
    {
        byte[] file = [.. "PAR1"u8, 0x15, 0x80, 2, 0, 0, 0, .. "PAR1"u8];
        var outcome = await Task.Run(() => _sandbox.Run("solve --input -", file)).WaitAsync(TestContext.Current.CancellationToken);
        Assert.Contains("cannot be read as Parquet", outcome.Error);
    }

    public void Dispose() => _sandbox.Dispose();

    private sealed class TrainingRow
    {
        public int Id { get; set; }

        public Truth Truth { get; set; }
    }

    private sealed class Truth
    {
        public List<long?> Numbers { get; set; }

        public long Target { get; set; }
    }
}
