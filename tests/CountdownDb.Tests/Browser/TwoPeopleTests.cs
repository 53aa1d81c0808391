using CountdownDb.Packs.Contests;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CountdownDb.Tests.Browser;

/// <summary>Two windows on one pack, of which the second was loaded before the first made its change.</summary>
public sealed class TwoPeopleTests : BrowserTest
{
    private const string Create = "pack create --name week --episodes 3 --first-episode 8101 --first-date 2027-01-04";

    private IPage _first;
    private IPage _second;

    [Fact]
    public async Task Both_peoples_broadcasts_stand_and_taking_one_back_is_asked_first()
    {
        await OpenBothAsync("/packs/week");
        await MarkAsync(_first, "3=yes 6=yes 9=no 14=no");
        await MarkAsync(_second, "3=no 6=no 9=yes 14=yes");
        await SeeAsync("The pack has changed since revision 1");
        Assert.Equal("3 6", Column("history --status aired", "round"));

        // What the second person chose is still there. A suggestion that they had only left gives way to what is saved.
        await Expect(Field("Round 3")).ToHaveValueAsync("no");
        await Expect(Field("Round 14")).ToHaveValueAsync("no");
        foreach (int round in (int[])[3, 6, 9, 14])
            await Field($"Round {round}").SelectOptionAsync("yes");
        await Button("Save what aired").ClickAsync();
        await SeeAsync("Marked 2 rounds of episode 8101 as aired.");
        Assert.Equal("3 6 9 14", Column("history --status aired", "round"));

        await MarkAsync(_first, "6=no");
        await SeeAsync("This takes back 1 broadcast");
        await Expect(Field("Round 14")).ToHaveValueAsync("yes");
        await LookAsync("asked-first");

        // The warning was about round 6, and does not cover another.
        await Field("Round 3").SelectOptionAsync("no");
        await Button("Change the record anyway").ClickAsync();
        await SeeAsync("This takes back 2 broadcasts");
        await Field("Round 3").SelectOptionAsync("yes");
        await Button("Save what aired").ClickAsync();
        await Button("Change the record anyway").ClickAsync();
        await SeeAsync("Marked episode 8101, round 6 as not aired.");
        Assert.Equal("3 9 14", Column("history --status aired", "round"));
    }

    [Fact]
    public async Task A_refused_form_that_is_saved_again_keeps_the_other_persons_rounds()
    {
        await OpenBothAsync("/packs/week", "--picks all");
        await MarkAsync(_first, "3=1 6=2");
        await MarkAsync(_second, "6=0 9=4");
        await SeeAsync("The pack has changed since revision 1");
        await Expect(Field("Round 3")).ToHaveValueAsync("1");

        await Field("Round 6").SelectOptionAsync("2");
        await Button("Save what aired").ClickAsync();
        await SeeAsync("Marked episode 8101, round 9, 4 large as aired.");
        Assert.Equal("3 6 9", Column("history --status aired", "round"));
    }

    [Fact]
    public async Task A_new_title_leaves_anothers_new_date_even_after_a_slip()
    {
        await OpenBothAsync("/packs/week");
        await RelabelAsync(_first, ("Its new date", "2027-02-01"), ("Name", "first week"));
        await RelabelAsync(_second, ("Title on the pages", "Mine"), ("Its new number", "81o1"));
        await SeeAsync("cannot be '81o1'");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToBeInViewportAsync();
        await Expect(Field("Name")).ToHaveValueAsync("first week");
        await LookAsync("labels-slip");
        await Field("Its new number").FillAsync("");
        await Button("Save").Last.ClickAsync();
        await SeeAsync("Gave it the title 'Mine'.");
        Assert.Equal("first week,Mine,2027-02-01", Column("pack list", "name,title,first_date"));

        // Two new titles do collide, and a slip does not hide that.
        await RelabelAsync(_first, ("Title on the pages", "Theirs"), ("Dates with no episode", "soon"));
        await Field("Dates with no episode").FillAsync("");
        await Button("Save").Last.ClickAsync();
        await SeeAsync("Revision 3: Gave it the title 'Mine'.");
    }

    [Fact]
    public async Task A_postponement_starts_at_the_first_unaired_episode()
    {
        await Page.GotoAsync("/packs");
        await Field("Name").FillAsync("week");
        await Field("First episode's date").FillAsync("2027-01-07");
        await Page.GetByText("Other days").ClickAsync();
        await Field("Sat").CheckAsync();
        await Field("Dates with no episode").FillAsync("2027-01-08");
        await LookAsync("new-pack-days");
        await Button("Create the pack").ClickAsync();
        await MarkAsync(Page, "3=yes");

        await RelabelAsync(Page, ("Its new date", "2027-01-15"));
        await SeeAsync("Moved episode 2 to Friday 15 January 2027");
        Assert.Equal(
            "07 15 16 18 19",
            string.Join(' ', Column("pack export week", "date").Split(' ').Distinct().Select(date => date[8..]))
        );

        await Page.GetByText("Name, title, numbers and dates").ClickAsync();
        await Field("Change from episode").SelectOptionAsync("1");
        await Field("Its new number").FillAsync("50");
        await Button("Save").Last.ClickAsync();
        await SeeAsync("This changes the record of 1 episode that aired");
        await LookAsync("labels-asked-first");
        Assert.Equal("1", Column("pack list", "first_episode"));
        await Button("Change the record anyway").ClickAsync();
        await SeeAsync("Numbered it from episode 50.");
    }

    [Fact]
    public async Task A_double_click_acts_once_and_an_undo_takes_back_only_its_own_change()
    {
        await OpenBothAsync("/packs/week?episode=1&round=3");
        var drawn = Sandbox.Ids("pack export week");
        await ClickTwiceAsync(_first, "Use this one");
        await SeeAsync("in episode 8101, round 3.");

        await _second.GotoAsync("/packs/week?episode=2&round=6");
        await ClickTwiceAsync(_second, "Exchange");
        await SeeAsync("Exchanged episode 8102, round 6 with episode 8102, round 3.");
        await ClickTwiceAsync(_first, "Undo");
        await SeeAsync("Undid this: Put");

        (drawn[4], drawn[5]) = (drawn[5], drawn[4]);
        Assert.Equal(drawn, Sandbox.Ids("pack export week"));
        await Page.GetByText("Changes", new() { Exact = true }).ClickAsync();
        await Expect(Button("Undo revision")).ToHaveTextAsync(["Undo revision 3"]);
        await LookAsync("changes");

        await Page.GotoAsync("/packs");
        await ClickTwiceAsync(Page, "Create the pack");
        await SeeAsync("Pack pack-1");
        Assert.Equal("week pack-1", Column("pack list", "name"));
    }

    [Fact]
    public async Task Pages_and_links_stay_with_their_pack_when_its_name_goes_to_another()
    {
        await OpenBothAsync("/packs/week");
        await _second.GotoAsync("/history");
        Run("pack edit week --name old");
        await _first.ReloadAsync();
        await MarkAsync(_first, "3=yes");
        Run("pack edit old --name week", "pack release week", $"{Create} --title Newer");

        await RelabelAsync(_first, ("Title on the pages", "Wrong"));
        await SeeAsync("has been released");
        Page = _second;
        await Link("week").First.ClickAsync();
        await SeeAsync("released, so its puzzles may be drawn again");
        await Page.GotoAsync("/packs");
        await Expect(Link("week")).ToHaveCountAsync(2);
        await Page.GotoAsync("/packs/week");
        await SeeAsync("has an episode 8101 too");
        Assert.Equal("week Newer", Column("pack list", "title"));
    }

    [Fact]
    public async Task Forget_takes_one_broadcast_and_can_be_undone_and_a_log_offers_to_mark_its_pack()
    {
        Run(Create);
        File.WriteAllText(Sandbox.PathOf("a.csv"), $"episode,puzzle\n7,1-2-3:6\n8,1-2-3:6\n8101,{Sandbox.Ids("pack export week")[0]}");
        File.WriteAllText(Sandbox.PathOf("b.csv"), "episode,date,puzzle\n7,2025-03-04,1-2-3:6");
        Run("pack import ~/a.csv", "pack import ~/b.csv");
        (_first, _second) = (Page, await NewWindowAsync(Service.Client.BaseAddress));
        await Task.WhenAll(_first.GotoAsync("/history?search=7"), _second.GotoAsync("/history?search=7"));

        await Button("Forget").ClickAsync();
        await SeeAsync("aired in episode 7, on Tuesday 4 March 2025.");
        await LookAsync("forgotten");
        Assert.Equal("8", Column("history 1-2-3:6", "number"));
        Page = _second;
        await Button("Forget").ClickAsync();
        await SeeAsync("nothing was forgotten");
        Page = _first;
        await Button("Undo").First.ClickAsync();
        await Expect(Button("Forget")).ToHaveCountAsync(2);
        Assert.Equal(("7,2025-03-04 8,", "a.csv b.csv"), (Column("history 1-2-3:6", "number,date"), Column("pack imports", "source")));

        await Button("Mark it as aired").ClickAsync();
        await SeeAsync("Marked episode 8101, round 3 as aired.");
        Run("verify --sample 0");
    }

    [Fact]
    public async Task The_studio_reads_what_has_aired_from_the_pack()
    {
        Run($"{Create} --picks all");
        var host = new StudioHost(Sandbox, "source=pack", "pack=week");
        var stale = new StudioHost(Sandbox, "source=pack", "pack=week");
        await FinishAsync(host, "large=1");
        await Button("Mark 1 round as aired").ClickAsync();
        await SeeAsync("The rounds are marked as aired");
        Assert.Equal(6, new StudioHost(Sandbox, "source=pack", "pack=week").Game.Round.Number);

        host.Do("resume");
        host.PlayRound();
        await FinishAsync(host, "large=2");
        await Button("Mark 1 round as aired").ClickAsync();
        await SeeAsync("The rounds are marked as aired");
        Run("pack undo week");
        await Page.ReloadAsync();
        await Expect(Button("Mark 1 round as aired")).ToBeVisibleAsync();

        await FinishAsync(stale, "large=4");
        await Button("Mark 1 round as aired").ClickAsync();
        await SeeAsync("in episode 8101, round 3, 1 large. Nothing has been changed yet.");
        await LookAsync("studio-asked-first");
        await Button("as aired anyway").ClickAsync();
        await SeeAsync("The rounds are marked as aired");
        Assert.Equal(4, (int)Sandbox.Rows("pack export week").Single(puzzle => (string)puzzle["status"] == "aired")["large"]);
    }

    [Fact]
    public async Task A_spare_copy_that_was_set_aside_is_offered_on_the_packs_page()
    {
        Run(Create, "pack backup ~/yesterday.db", "pack create --name later");
        File.Move(Sandbox.Db + ".packs", Sandbox.PathOf("yesterday.db.packs"));
        await using var putBack = await Service.StartAsync(new Sandbox(), ("Db", Sandbox.PathOf("yesterday.db")));
        await Page.GotoAsync(new Uri(putBack.Client.BaseAddress, "/packs/week").ToString());
        await MarkAsync(Page, "3=yes");

        await Link("Packs").ClickAsync();
        await LookAsync("stray-copy");
        await Button("Bring them back").ClickAsync();
        await SeeAsync("Restored 1 pack");
        await Expect(Button("Bring them back")).ToHaveCountAsync(0);
    }

    /// <summary>Shows a round's target, and ends the game there.</summary>
    private async Task FinishAsync(StudioHost host, string pick)
    {
        host.Do("deal", pick);
        host.AdvanceTo(Stage.Target);
        host.Do("finish");
        await Page.GotoAsync($"/studio/games/{host.Id}");
    }

    private async Task OpenBothAsync(string path, string options = "")
    {
        Run($"{Create} {options}");
        (_first, _second) = (Page, await NewWindowAsync(Service.Client.BaseAddress));
        await Task.WhenAll(_first.GotoAsync(path), _second.GotoAsync(path));
    }

    // The first request gets through, and the browser shows only the answer to the second.
    private async Task ClickTwiceAsync(IPage window, string button)
    {
        Page = window;
        await Button(button)
            .First.EvaluateAsync(
                "button => fetch(button.form.action, { method: 'POST', body: new URLSearchParams(new FormData(button.form)), redirect: 'manual' })"
            );
        await Button(button).First.ClickAsync();
    }

    private async Task MarkAsync(IPage window, string calls)
    {
        Page = window;
        await Page.GetByText("After recording").ClickAsync();
        foreach (string[] call in calls.Split(' ').Select(call => call.Split('=')))
            await Field($"Round {call[0]}").SelectOptionAsync(call[1]);

        await Button("Save what aired").ClickAsync();
        await Page.Locator("[role=status], [role=alert]").First.WaitForAsync();
    }

    private async Task RelabelAsync(IPage window, params (string Label, string Text)[] fields)
    {
        Page = window;
        await Page.GetByText("Name, title, numbers and dates").ClickAsync();
        foreach (var (label, text) in fields)
            await Field(label).FillAsync(text);

        await Button("Save").Last.ClickAsync();
        await Page.Locator("[role=status], [role=alert]").First.WaitForAsync();
    }

    private string Column(string command, string columns) =>
        string.Join(' ', Sandbox.Text($"{command} --format csv --columns {columns}").Split('\n')[1..^1]);

    private void Run(params string[] commands) => Array.ForEach(commands, command => Sandbox.Run(command).Succeeded());
}
