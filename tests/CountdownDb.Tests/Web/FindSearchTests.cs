using System.Net;
using System.Text.RegularExpressions;
using CountdownDb.Analysis;
using CountdownDb.Files.Printing;
using CountdownDb.Queries.Running;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Web.Finding;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Tests.Web;

[Trait(TestTier.Name, TestTier.Integration)]
public sealed class FindSearchTests
{
    [Fact]
    public void Any_state_of_the_controls_comes_back_from_its_address()
    {
        var (dice, game) = (new Dice(1), Asked.Game());
        FacetValues Some() =>
            Facet
                .All.Where(_ => dice.Next(3) == 0)
                .Aggregate(FacetValues.None, (values, facet) =>
                    values.With(facet, new NumberList(facet.ChoicesIn(game).Where(_ => dice.Next(3) == 0)))
                );
        static string Shown(FindSearch search) =>
            string.Join(
                " | ",
                [
                    .. Chip.OfAlternatives(search).Select(chips => string.Join(", ", chips.Select(chip => chip.Words))),
                    .. Chip.Shared(search).Select(chip => chip.Words),
                ]
            );

        for (int round = 0; round < 300; round++)
        {
            var search = new FindSearch
            {
                Earlier = [.. Enumerable.Range(0, dice.Next(3)).Select(_ => Some()).Where(values => !values.IsEmpty)],
                Ticked = Some(),
                Excluded = Some(),
                RoundTo = dice.Pick<int?>(null, 25),
                SkipsTileTargets = dice.Next(2) == 0,
                Condition = dice.Pick(null, "peak > 1000 OR solutions = 1", "chance BETWEEN 3 AND 9 AND NOT primes"),
            };
            var read = FindSearch.FromOptions(
                QueryHelpers.ParseQuery(search.Address.Split('?')[1]).ToDictionary(pair => pair.Key, pair => $"{pair.Value}")
            );
            Assert.Equal(Shown(search), Shown(read));
            Assert.Equal(search.Address, read.Address);
        }
    }

    [Theory]
    [InlineData("level IN (4, 5) AND NOT has(target)", "the level is 4 or 5 and the target is not a tile", false)]
    [InlineData(
        "large = 4 AND steps = 5 OR gem",
        "(the number of large tiles is 4 and the number of steps is 5) or the theme is “short, but hard to see”",
        true
    )]
    [InlineData(
        "(primes AND has(7)) OR chance NOT BETWEEN 1 AND 9",
        "(every tile is prime and the tiles include 7) or the chance is not from 1 to 9",
        false
    )]
    [InlineData("technique = 'adding only' OR level BETWEEN 2 AND 3", "the technique is “adding only” or the level is from 2 to 3", false)]
    public void A_condition_is_said_back_with_its_grouping(string condition, string words, bool warns) =>
        Assert.Equal((words, warns), (SearchWords.Condition(condition).Words, SearchWords.Condition(condition).LeavesGroupingToChance));

    [Fact]
    public void No_technique_has_the_words_of_a_theme() =>
        Assert.Empty(Techniques.Labels.Intersect(PuzzleThemes.All.Select(theme => theme.Label)));

    [Fact]
    public async Task A_target_that_is_a_tile_is_called_so_and_only_a_new_search_leaves_it_out()
    {
        await using var service = await Service.StartAsync(Sandbox.ReadingStandardGame());
        string page = await service.Client.GetStringAsync("/find?target=100&contains=25,75,100");
        Assert.Contains("<span>the target is a tile</span>", page);
        Assert.DoesNotContain("<span>one way only</span> ", page.Split("cards found")[1]);

        long all = service.Sandbox.Count("query");
        Assert.Contains($"{all:N0} puzzles match", await service.Client.GetStringAsync("/find?game=standard"));
        Assert.Contains($"{all - service.Sandbox.Count("query --ops 0"):N0} puzzles match", await service.Client.GetStringAsync("/find"));
    }

    [Fact]
    public async Task No_choice_of_a_download_ends_in_JSON_and_only_the_overlay_takes_styles()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        service.Sandbox.Run($"pack create --name p --episodes 1 {Sandbox.SmallGame}").Succeeded();
        foreach (
            string choice in new[]
            {
                "copy=host&language=fr",
                "copy=worksheet&format=pptx",
                "copy=contestant&format=csv&language=es&episode=1",
            }
        )
        {
            var refused = await service.Client.GetAsync($"/packs/p/file?{choice}");
            Assert.Equal((HttpStatusCode.BadRequest, "text/html"), (refused.StatusCode, refused.Content.Headers.ContentType.MediaType));
            Assert.Contains("Print, or put it on a screen", await refused.Content.ReadAsStringAsync());
        }

        // A picture's form is the only one that leads to the API, and none of its choices can be refused.
        var sources = Directory.EnumerateFiles(Repository.PathOf("src/CountdownDb.Web"), "*.razor", SearchOption.AllDirectories);
        Assert.Equal(
            ["PictureForm.razor"],
            sources.Where(file => Regex.IsMatch(File.ReadAllText(file), "ApiRoutes|/api/")).Select(Path.GetFileName)
        );

        async Task<bool> TakesStylesAsync(string path) =>
            (await service.Client.GetAsync(path)).Headers.GetValues("Content-Security-Policy").Single().Contains("unsafe-inline");
        Assert.Equal((true, false), (await TakesStylesAsync("/board/key/overlay"), await TakesStylesAsync("/board/key")));
    }

    [Fact]
    public async Task The_board_of_the_API_is_that_of_the_command_line()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Assert.Equal(
            service.Sandbox.Text("solve 75-25-6-3-9-1:500 --format svg"),
            await service.Client.GetStringAsync("puzzles/75-25-6-3-9-1:500/board")
        );
    }
}
