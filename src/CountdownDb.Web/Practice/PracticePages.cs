using CountdownDb.App.Setup;
using CountdownDb.App.Studio;
using CountdownDb.Queries.Fields;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;
using CountdownDb.Web.Layout;

namespace CountdownDb.Web.Practice;

internal sealed class PracticePages(Workspace workspace, RateLimits limits, PlayerGate players)
{
    /// <summary>The value that holds when a puzzle was dealt, in Unix milliseconds, if it is played against the clock.</summary>
    public const string Started = "started";

    public static OptionInfo<bool?> Clock { get; } =
        OptionInfo.Flag("clock", "Play against a 30-second clock") with
        {
            Label = "Play against the 30-second clock",
        };

    /// <summary>The names of the player's choices, which are carried from puzzle to puzzle.</summary>
    public static IReadOnlyList<string> Chosen { get; } = ["large", "level", "theme", Clock.Name, .. GameOptions.All.Names()];

    public void Map(WebApplication app, PageRoutes pages)
    {
        IEndpointConventionBuilder[] Under(string root) =>
            [pages.Get<PracticePage>(root), pages.Get($"{root}/deal", DealAsync), pages.Get<AttemptPage>($"{root}/{{id}}")];

        Under("/practice");
        pages.Form<PracticePage>("/practice", input => Task.FromResult(Share(input)));

        // The key in a guest's address opens Practice and its own files, and nothing else.
        Array.ForEach(Under(Player.GuestRoot), page => page.AllowAnonymous());
        Assets.Map(app.MapGroup(Player.GuestRoot).AllowAnonymous(), context => players.Admit(new RequestInput(context)));
    }

    /// <summary>The usual refusal advises a control that Practice does not have.</summary>
    private void RefuseRatingsIfUnrated(RequestInput input)
    {
        OptionInfo[] ratings = [PuzzleFields.Level.Criterion, PuzzleFields.Themes.Criterion];
        if (Array.Find(ratings, input.Given.Has) is { } chosen && !workspace.GameOf(input).HasAnalysis)
            throw new InputException(
                ProblemCode.NotInGame,
                $"This game has no levels or themes: set {chosen} to “any”, or choose another game."
            );
    }

    private IResult Share(RequestInput input)
    {
        limits.SpendChange(input);
        new PracticeKey(workspace).Change(input["seen"], isOpen: input["do"] != "close");
        return PageRoutes.SeeOther("/practice#phones");
    }

    private async Task<IResult> DealAsync(RequestInput input)
    {
        Player player = players.Admit(input);
        try
        {
            RefuseRatingsIfUnrated(input);
            Puzzle puzzle = await player.SolveAsync(player.Deal().Run);
            string? started = input.Given.IsOn(Clock) ? $"{workspace.Clock.GetUtcNow().ToUnixTimeMilliseconds()}" : null;
            return PageRoutes.SeeOther(Links.To($"{player.Root}/{puzzle.Id}", [.. input.Values(Chosen), (Started, started)]));
        }
        catch (Exception error) when (Refusal.Of(error) is { Status: var status })
        {
            return PageRoutes.ShowAgain<PracticePage>(error, status);
        }
    }
}
