using CountdownDb.Files.Reading;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Packs.Calendars;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Notation;

/// <summary>Searches for a layout in which a log loses a puzzle, or gives it the episode or the date of another.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public sealed class LogSearchTests
{
    private const int LogsForEachSeed = 100;

    public static TheoryData<int> Seeds => [.. Dice.ForSearch(4)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_puzzle_comes_back_with_its_own_episode_and_date_or_is_reported(int seed)
    {
        var dice = new Dice(seed);
        for (int count = 0; count < LogsForEachSeed; count++)
        {
            var log = new RandomLog(dice);
            byte[] file = log.Write();
            try
            {
                Check(log, file);
            }
            catch (Exception error)
            {
                Assert.Fail($"{error.Message}\n{log.Shown}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Dice.Seeds), MemberType = typeof(Dice))]
    public void An_import_records_what_was_read_and_its_summary_counts_the_rest(int seed)
    {
        var dice = new Dice(seed);
        for (int count = 0; count < 10; count++)
        {
            using var sandbox = new Sandbox();
            byte[] file = new RandomLog(dice).Write();
            Log read = Read(file, []);

            var outcome = sandbox.Run("pack import -", file);

            Assert.Equal(read.BadRows > 0 ? 2 : 0, outcome.Code);
            Assert.Equal(read.Incomplete.Count > 0, outcome.Error.Contains($"is missing for 1 puzzle ({read.Incomplete})"));
            Assert.Equal(
                read.Rows.Select(row => $"{row.Use.Puzzle.Id},{row.Use.Number},{row.Use.Date:yyyy-MM-dd}").Order(),
                sandbox.Text("history --format csv --columns id,number,date").Split('\n')[1..^1].Order()
            );
        }
    }

    private static Log Read(byte[] file, List<string> said) =>
        new LogReader(new ReadOptions(new GameCatalog().Standard, message => said.Add($"{message}")), SolveRules.Standard).Read(
            () => new MemoryStream(file),
            "log"
        );

    private static void Check(RandomLog log, byte[] file)
    {
        List<string> said = [];
        Log read = Read(file, said);
        Aired[] readable = [.. log.Episodes.SelectMany(episode => episode).Except(log.Spoilt)];

        Assert.Equal(readable.Select(aired => aired.Id), read.Rows.Select(row => row.Use.Puzzle.Id));
        Assert.Equal(log.Spoilt.Count, read.BadRows);

        List<string> lacking = [];
        foreach (var (aired, (place, use)) in readable.Zip(read.Rows))
        {
            string date = use.Date?.Iso();
            Assert.True(use.Number is null || use.Number == aired.Episode, $"{place} was given the episode {use.Number}.");
            Assert.True(date is null || date == aired.Date, $"{place} was given the date {date}.");
            if (use.Number != aired.Episode || date != aired.Date)
                lacking.Add(place);
        }

        Assert.True(lacking.Count <= (log.HasGap ? 1 : 0), $"These lost their episode or date: {string.Join("; ", lacking)}.");
        Assert.Equal(string.Join("; ", lacking), $"{read.Incomplete}");
    }
}
