using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>The real service, and Chromium on its pages. SCREENSHOTS names a folder to keep a picture of each page that is looked at.</summary>
[Trait(TestTier.Name, TestTier.System)]
public abstract class BrowserTest : IAsyncLifetime
{
    // Only the faults are sent back, since carrying every passed check out of the page takes seconds. A fault is shown by
    // its markup, so no selector need be worked out for it.
    private const string FindViolations = """
        async () => {
          const { violations } = await axe.run({ resultTypes: ["violations"], selectors: false });
          return violations.map((found) => `${found.id} at ${found.nodes[0].html}`);
        }
        """;

    // A test can click between a page's first paint and its script, which no person is quick enough to do, and a form is then posted in
    // the plain way. Playwright waits for a control to take the pointer, so no control does until the page has loaded.
    private const string HoldClicksUntilLoaded = """
        {
          const hold = new CSSStyleSheet();
          hold.replaceSync("* { pointer-events: none !important; }");
          document.adoptedStyleSheets = [hold];
          addEventListener("load", () => hold.replaceSync(""));
        }
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private readonly List<string> _complaints = [];
    private readonly List<IPage> _windows = [];
    private SharedBrowser _shared;
    private IBrowser _browser;

    private protected Service Service { get; private set; }

    private protected Sandbox Sandbox => Service.Sandbox;

    protected IPage Page { get; set; }

    public async ValueTask InitializeAsync()
    {
        _shared = await TestContext.Current.GetFixture<SharedBrowser>();
        _browser = await _shared.OpenAsync();
        Service = await _shared.BorrowServiceAsync();
        Page = await NewWindowAsync(Service.Client.BaseAddress);
        SetDefaultExpectTimeout(60_000);
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        foreach (var window in _windows)
            await window.CloseAsync();

        if (Service is not null)
            _shared.Return(Service);

        Assert.Empty(_complaints);
    }

    /// <summary>A window with cookies of its own.</summary>
    protected async Task<IPage> NewWindowAsync(Uri service, bool runsScripts = true)
    {
        var page = await _browser.NewPageAsync(new() { JavaScriptEnabled = runsScripts, BaseURL = new Uri(service, "/").ToString() });
        _windows.Add(page);
        if (runsScripts)
            await page.AddInitScriptAsync(HoldClicksUntilLoaded);

        page.SetDefaultTimeout(60_000);
        page.PageError += (_, error) => _complaints.Add(error);
        page.Console += (_, message) => _complaints.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        return page;
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    // Playwright's GetByText throws while it waits on a page whose form has a field named "contains", as Find's has.
    protected Task SeeAsync(string text) =>
        Expect(Page.Locator("body")).ToContainTextAsync(text, new() { UseInnerText = true, IgnoreCase = true });

    /// <summary>The refusal is in view and has the focus. If it is about a control, that is in view too, and has the focus instead.</summary>
    protected async Task ExpectRefusalAsync(string words, ILocator control = null)
    {
        var refusal = Page.Locator("#refusal");
        await Expect(refusal).ToContainTextAsync(words);
        await Expect(refusal).ToBeInViewportAsync(new() { Ratio = 0.99f });
        await Expect(control ?? refusal).ToBeFocusedAsync();
        await Expect(control ?? refusal).ToBeInViewportAsync();
    }

    protected async Task<(string Name, byte[] Bytes)> DownloadAsync(ILocator control)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => control.ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllBytesAsync(await download.PathAsync()));
    }

    /// <summary>The page has no accessibility violation, does not scroll sideways, and has none of the command line's words.</summary>
    protected async Task LookAsync(string name, IPage page = null)
    {
        page ??= Page;
        await page.WaitForFunctionAsync("() => document.readyState === 'complete'");
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
            await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{page.ViewportSize.Width}.png"), FullPage = true });

        if (!await page.EvaluateAsync<bool>("'axe' in window"))
            await page.EvaluateAsync(Axe);

        Assert.Empty((await page.EvaluateAsync<string[]>(FindViolations)).Select(violation => $"{name}: {violation}"));
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{name} is too wide.");
        Assert.Equal("", Regex.Match(await page.Locator("body").TextContentAsync(), Service.Jargon).Value);
    }
}
