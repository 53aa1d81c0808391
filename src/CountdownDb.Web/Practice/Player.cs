using CountdownDb.App.Puzzles;
using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Practice;

/// <summary>Whoever is practising: a user of the site, or a guest at Practice's own address, who may do much less.</summary>
internal sealed class Player(RequestInput input, Workspace workspace, RequestQueue queue, bool isGuest)
{
    public const string GuestRoot = "/play/{key}";

    public bool IsGuest => isGuest;

    /// <summary>The path that the pages of Practice lie under.</summary>
    public string Root => isGuest ? RootOf(input.Route("key")) : "/practice";

    public string? BodyClass => isGuest ? "guest" : null;

    public string AssetsAt => isGuest ? Root : "";

    /// <summary>The games that this player may choose from.</summary>
    public IEnumerable<Game> Games => workspace.Catalog.Games.Where(game => !isGuest || IsQuickToSolve(game));

    /// <summary>The game that was asked for. It throws if this player may not have it.</summary>
    public Game Game => field ??= ResolveGame();

    public static string RootOf(string key) => $"/play/{key}";

    /// <summary>
    /// Returns the deal that the player asks for. A guest has only the form's own choices, since a narrow condition could reveal
    /// which puzzles are in packs.
    /// </summary>
    public DealPuzzle Deal()
    {
        if (!isGuest)
            return new DealPuzzle(workspace, CriterionOptions.ReadRequest(input.Given));

        OptionValues allowed = input.Given.Only(CriterionOptions.All.Where(option => PracticePages.Chosen.Contains(option.Name)));
        return new DealPuzzle(workspace, new QueryRequest(GameChoice.Of(Game), CriterionOptions.Read(allowed)));
    }

    /// <summary>Returns the puzzle, unless this is a guest and the game could not have dealt it.</summary>
    public Puzzle RequireAllowed(Puzzle puzzle)
    {
        if (isGuest && (puzzle.Set.Count != Game.Size || !Game.Pool.CanDeal(puzzle.Set) || !Game.Targets.Contains(puzzle.Target)))
            throw new InputException("That puzzle is not one of this game's.");

        return puzzle;
    }

    public Task<TResult> SolveAsync<TResult>(Func<SearchControl, TResult> work, bool isInstant = false) =>
        isGuest && !isInstant ? queue.ForGuestAsync(input, work) : queue.SearchAsync(input, work, isInstant);

    private static bool IsQuickToSolve(Game game) => QueryCost.IsInstantToSolve(game.Size, game.Rules);

    private Game ResolveGame()
    {
        if (!isGuest)
            return workspace.GameOf(input);

        // A guest is not told the names of the stored parts, so the name is looked up among the games alone.
        Game game = workspace.Catalog.Resolve(GameOptions.Read(input.Given) with { Model = null });
        if (!Games.Any(allowed => allowed.Key == game.Key))
            throw new InputException("That game cannot be played from this address.");

        return game;
    }
}
