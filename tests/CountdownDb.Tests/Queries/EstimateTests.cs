using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Web.Finding;

namespace CountdownDb.Tests.Queries;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class EstimateTests
{
    private const int Trials = 400;

    [Theory]
    [InlineData("--distance 0", 0.92, 0.99)]
    [InlineData("--ops 5", 0.92, 0.99)]
    [InlineData("--distance 1.. --target 900..", 0.92, 1)]
    [InlineData("--ops 1", 0.92, 1)]
    [InlineData("--distance 800..", 0.92, 1)]
    public void Two_errors_cover_the_truth_about_19_times_in_20(string criteria, double least, double most)
    {
        using var sandbox = Sandbox.ReadingStandardGame();
        int[] matches = MatchesBySet(sandbox, criteria);
        var survey = new Survey((uint)matches.Length, 900, ranks => [.. ranks.Select(rank => matches[(int)rank])]);

        int covered = Enumerable
            .Range(0, Trials)
            .Select(seed => survey.Take(seed, affordable: 600))
            .Count(guess => Math.Abs((double)guess.Count - matches.Sum()) <= 2 * (double)guess.Error);
        Assert.InRange((double)covered / Trials, least, most);
    }

    [Theory]
    [InlineData("--pool 1..24x3 --size 6 --range 100..999 --ops 5 --split test --test-percent 50")]
    [InlineData("--large 0 --level 4..")]
    [InlineData("--pool 1..13x2 --size 4 --range 100..199 --squares 100 --ops 5..")]
    [Trait(TestTier.Name, TestTier.System)]
    public void An_estimate_is_near_the_count_and_the_same_on_any_number_of_threads(string criteria)
    {
        using var sandbox = new Sandbox();
        var guess = Assert.Single(sandbox.Rows($"query {criteria} --estimate --seed 7 --threads 2"));
        Assert.Equal($"{guess}", $"{sandbox.Rows($"query {criteria} --estimate --seed 7 --threads 3")[0]}");

        using var stored = Sandbox.ReadingStandardGame();
        Assert.InRange(Math.Abs((long)guess["count"] - stored.Count($"query {criteria}")), 1, 4 * (long)guess["error"]);
    }

    [Fact]
    public void A_count_that_is_at_hand_has_no_error()
    {
        using var sandbox = Sandbox.ReadingStandardGame();
        foreach (
            string criteria in new[]
            {
                "--level 5",
                "--game extended --distance 0..",
                "--game junior --ops 3",
                "--target 5",
                "--game primes --contains 4",
            }
        )
            Assert.Equal(
                $"count,error\n{sandbox.Count($"query {criteria}")},0\n",
                sandbox.Text($"query {criteria} --estimate --format csv").ReplaceLineEndings("\n")
            );

        Assert.Contains("drop --count or --estimate", sandbox.Run("query --count --estimate").Error);
    }

    [Fact]
    public void An_exact_count_is_refused_at_once_or_finishes()
    {
        using var sandbox = new Sandbox();
        var refused = sandbox.Run("query --game extended --ops 5.. --count");
        Assert.Matches("would take about .* use --estimate", refused.Error);
        Assert.Equal(1, refused.Code);

        using var search = new SearchControl(1, new Deadline(TimeSpan.FromMilliseconds(1), TimeProvider.System), default);
        bool Slow() => search.Map([1], (_, cancellation) => !cancellation.WaitHandle.WaitOne(200)).Single();
        Assert.True(new WholeScan(search, seconds: 0.005, sets: 1).Run(Slow));
        Assert.Throws<SearchGaveUpException>(() => Slow());
    }

    [Fact]
    public void A_scan_that_is_slower_than_forecast_says_so_early_and_is_not_dropped_later()
    {
        List<string> said = [];
        using var command = new SearchControl(1, new Deadline(TimeSpan.FromSeconds(60), TimeProvider.System), default);
        command.Progress.LongWait += (forecast, _) => said.Add($"{forecast}");
        var scan = new WholeScan(command, seconds: 1, sets: 100);
        scan.Judge(seconds: 0.1, share: 1e-9);
        scan.Judge(seconds: 1.5, share: 0.005);
        scan.Judge(seconds: 500, share: 0.1);
        Assert.Contains("about 5 min", Assert.Single(said));
        Assert.Throws<SearchGaveUpException>(() => new WholeScan(command, 1, 100).Judge(seconds: 1.5, share: 0.001));

        using var request = new SearchControl(1, new Deadline(TimeSpan.FromSeconds(15), TimeProvider.System) { IsFirm = true }, default);
        var served = new WholeScan(request, seconds: 1, sets: 100);
        served.Judge(seconds: 1.5, share: 0.2);
        Assert.Contains("about 30 s", Assert.Throws<SearchGaveUpException>(() => served.Judge(seconds: 3, share: 0.1)).Message);
    }

    [Theory]
    [InlineData(1, 0, "1 puzzle matches.")]
    [InlineData(123_456, 0, "123,456 puzzles match.")]
    [InlineData(123_456, 789, "About 123,500 puzzles match, give or take 1,600.")]
    [InlineData(1_900, 2_400, "Few matches turned up in a sample, so there are probably no more than about 7,000.")]
    [InlineData(0, 4_200, "No match turned up in a sample, so there are probably fewer than 13,000.")]
    public void A_page_shows_no_more_digits_than_it_knows(uint count, uint error, string words) =>
        Assert.Equal(words, MatchCount.InWords(new(count, error)));

    private static int[] MatchesBySet(Sandbox sandbox, string criteria)
    {
        var game = new GameCatalog().Resolve(new GameChoice());
        var wanted = Asked.Filter(string.Join(' ', criteria.Split(' ').Chunk(2).Select(pair => $"{pair[0][2..]}={pair[1]}")));
        using var stored = new CountdownDb.Store.Results.StoredGame(sandbox.Database, game);
        return
        [
            .. stored
                .Scan(wanted.Tiles, null, Fetch.Results)
                .Select(results => wanted.OnFields.Choose(results).Sum(word => System.Numerics.BitOperations.PopCount(word))),
        ];
    }
}
