using System.IO.Compression;
using System.Text;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>A gallery takes one recording day's slides and pictures from the pages.</summary>
public sealed class ScreenJourneyTests : BrowserTest
{
    private const string CornerAndWidth = """
        async (bytes) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0))]));
          const drawing = new OffscreenCanvas(1, 1).getContext("2d");
          drawing.drawImage(image, 0, 0);
          return [drawing.getImageData(0, 0, 1, 1).data[3], image.width];
        }
        """;

    [Fact]
    public async Task The_ticked_episodes_download_as_slides_and_as_the_graphics_file()
    {
        Sandbox.Run("pack create --name quiz --episodes 4 --rounds 1 --first-episode 8101").Succeeded();
        await Page.GotoAsync("/packs/quiz");
        await Page.GetByText("Only some episodes").ClickAsync();
        await Field("Episode 8102").CheckAsync();
        await Field("Episode 8104").CheckAsync();
        await Field("Format").SelectOptionAsync("pptx");
        await LookAsync("pack-slides");

        var (name, bytes) = await DownloadAsync(Button("Download"));
        using var deck = new ZipArchive(new MemoryStream(bytes));
        Assert.Equal(
            ("quiz-host.pptx", 6),
            (name, deck.Entries.Count(part => part.FullName.StartsWith("ppt/slides/slide", StringComparison.Ordinal)))
        );
        string[] rows = Encoding.UTF8.GetString((await DownloadAsync(Button("CSV"))).Bytes).Trim().Split('\n');
        Assert.Equal(["8102", "8104"], rows[1..].Select(row => row[..4]));
    }

    [Fact]
    public async Task A_board_is_saved_as_a_picture_with_or_without_its_background()
    {
        await Page.GotoAsync("/puzzles/3-6-25-50-75-100:952");
        await Page.GetByText("Save the board as a picture").ClickAsync();
        Assert.Contains(">952</text>", Encoding.UTF8.GetString((await DownloadAsync(Button("Save as SVG"))).Bytes));
        foreach (bool isBare in new[] { false, true })
        {
            await Field("No background").SetCheckedAsync(isBare);
            string png = Convert.ToBase64String((await DownloadAsync(Button("Save as PNG"))).Bytes);
            Assert.Equal([isBare ? 0 : 255, 1920], await Page.EvaluateAsync<int[]>(CornerAndWidth, png));
        }

        await LookAsync("puzzle-picture");
    }

    [Fact]
    public async Task On_a_phone_no_long_target_is_cut_off_in_the_map()
    {
        await Page.SetViewportSizeAsync(360, 740);
        await Page.GotoAsync("/puzzles/3-6-25-50-75-100:23800?range=23700..23899");
        await Expect(Page.Locator(".map a").First).ToHaveTextAsync(new System.Text.RegularExpressions.Regex(@"\d{5}"));
        Assert.True(
            await Page.Locator(".map a").EvaluateAllAsync<bool>("cells => cells.every((cell) => cell.scrollWidth <= cell.clientWidth)")
        );
    }
}
