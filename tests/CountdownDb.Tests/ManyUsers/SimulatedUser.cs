using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;

namespace CountdownDb.Tests.ManyUsers;

/// <summary>
/// Someone with a browser, who loads the real pages and posts whatever forms they find there. Every answer is held to
/// the store, so a fault fails the step that shows it.
/// </summary>
/// <param name="diary">Takes a line for each request, to explain a failure.</param>
internal sealed class SimulatedUser(Uri service, StoreWatcher store, Dice dice, Action<string> diary) : IDisposable
{
    private readonly HttpClient _browser = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = service,
    };

    private readonly List<Window> _windows = [];

    public Window Latest => _windows[^1];

    /// <summary>How many forms they have had an answer to.</summary>
    public int Posts { get; private set; }

    public async Task<Window> OpenAsync(string address)
    {
        diary($"opens {address}");
        using HttpResponseMessage answer = await _browser.GetAsync(address);
        Window window = new(answer.StatusCode, await answer.Content.ReadAsStringAsync(), store.Now);
        Assert.True(window.Status < HttpStatusCode.InternalServerError, window.Alert);
        Assert.All(window.Forms, AssertReportsWhatItShows);
        _windows.Add(window);
        return window;
    }

    /// <summary>Mostly from the latest page, and now and then from an older one that is still open.</summary>
    public async Task PostAsync()
    {
        Window window = dice.Next(5) == 0 ? dice.Pick([.. _windows.TakeLast(4)]) : Latest;
        if (ChooseForm(window) is not { } form)
            return;

        FilledForm filled = new(form, dice);
        StoreFacts known = window.KnownAt(form);
        StoreFacts before = store.Now;
        using HttpResponseMessage answer = await SendAsync(filled);
        StoreFacts after = store.Now;
        AssertOverrulesNobody(known, before, after);
        Posts++;

        if (dice.Next(6) == 0)
        {
            using HttpResponseMessage again = await SendAsync(filled);
            Assert.Equal((answer.StatusCode, answer.Headers.Location), (again.StatusCode, again.Headers.Location));
            Assert.Empty(store.Now.Differences(after));
        }

        if (answer.StatusCode == HttpStatusCode.SeeOther)
        {
            Window next = await OpenAsync($"{answer.Headers.Location}");
            Assert.All(
                next.Notices.Where(_ => !$"{answer.Headers.Location}".StartsWith("/find", StringComparison.Ordinal)),
                new Claims(before, after).AssertTrue
            );
            AssertShowsWhatWasSaved(filled, next);
        }
        else if (!answer.IsSuccessStatusCode)
        {
            Window refusal = new(answer.StatusCode, await answer.Content.ReadAsStringAsync(), after) { Refused = (filled, known) };
            diary($"is told: {refusal.Alert}");
            Assert.True(refusal.Status < HttpStatusCode.InternalServerError && refusal.Alert.Length > 0, "A refusal must say why.");
            Assert.Empty(after.Differences(before));
            AssertKeepsRevision(filled, refusal);
            _windows.Add(refusal);
        }
    }

    public void Dispose() => _browser.Dispose();

    private static IEnumerable<(string Name, string Value)> Reports(IHtmlFormElement form, string prefix) =>
        form.QuerySelectorAll($"[name^='{prefix}']")
            .Select(report => (report.GetAttribute("name")[prefix.Length..], report.GetAttribute("value") ?? ""));

    private static void AssertReportsWhatItShows(IHtmlFormElement form) =>
        Assert.All(Reports(form, "was-").Concat(Reports(form, "suggested-")), report =>
            Assert.Equal(report, (report.Name, FilledForm.ShownIn(form, report.Name)))
        );

    /// <summary>A fact may be changed or removed only by someone who has seen it as it was.</summary>
    private static void AssertOverrulesNobody(StoreFacts known, StoreFacts before, StoreFacts after)
    {
        // Adding a search or a record overrules nobody, and the lines of an import go with it.
        bool IsAddition(string fact) => before[fact] is null && Regex.IsMatch(fact, "^(search|import) ");
        bool WentWithItsImport(string fact) =>
            Regex.Match(fact, @"^import \d+(?= has)") is { Success: true } import && after[import.Value] is null;

        foreach (string fact in after.Differences(before).Where(fact => !IsAddition(fact) && !WentWithItsImport(fact)))
            Assert.True(
                known[fact] == before[fact],
                $"{fact} went from '{before[fact]}' to '{after[fact]}', by a user who had seen '{known[fact]}'."
            );
    }

    /// <summary>A retry could otherwise overrule a change that its user has not been shown.</summary>
    private static void AssertKeepsRevision(FilledForm sent, Window refusal)
    {
        if (!sent.EditsSaved || refusal.Alert.Contains("has changed"))
            return;

        var aboutTheSame = refusal.Forms.Where(form => FilledForm.ShownIn(form, "revision-of") == sent["revision-of"]);
        Assert.All(aboutTheSame, form => Assert.Equal(sent["revision"], FilledForm.ShownIn(form, "revision")));
    }

    /// <summary>The next page's form shows each answer that was given, unless another control altered what that answer meant.</summary>
    private static void AssertShowsWhatWasSaved(FilledForm sent, Window next)
    {
        if (!sent.EditsSaved || Array.Find(next.Forms, form => form.GetAttribute("action") == sent.Action) is not { } drawn)
            return;

        Dictionary<string, string> saved = Reports(drawn, "was-").ToDictionary();

        // On a refused form, a user may set a control back to the saved value, which withdraws their answer.
        IEnumerable<string> answered = sent.Touched.Where(name => sent[name] != sent[$"was-{name}"]);
        if (sent.Touched.All(saved.ContainsKey))
            Assert.All(answered.Except(["skip", "days"]), name => Assert.Equal((name, sent[name]), (name, saved[name])));
    }

    /// <summary>After a refusal, people mostly try the same thing again. Forms that end all editing are chosen less often.</summary>
    private IHtmlFormElement ChooseForm(Window window)
    {
        IHtmlFormElement[] forms = window.Forms;
        if (window.Refused is (var refused, _) && dice.Next(4) > 0)
            forms = Array.FindAll(forms, form => form.GetAttribute("action") == refused.Action && !IsOffer(form));
        else if (dice.Next(10) > 0)
            forms = Array.FindAll(forms, form => !Regex.IsMatch(form.GetAttribute("action"), "/(release|delete)$") || forms.Length < 3);

        // Each kind of form gets the same chance, however many of it there are. The studio's all go to one address.
        var kinds = forms.GroupBy(form => (form.GetAttribute("action"), form.ClassName)).ToList();
        return kinds.Count == 0 ? null : dice.Pick([.. dice.Pick(kinds)]);

        static bool IsOffer(IHtmlFormElement form) => form.QuerySelector(".board") is not null;
    }

    private async Task<HttpResponseMessage> SendAsync(FilledForm form)
    {
        HttpResponseMessage answer = await _browser.PostAsync(form.Action, form.Content());
        diary($"posts {form} and gets {(int)answer.StatusCode}");
        return answer;
    }
}
