using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Store.Jobs;

namespace CountdownDb.App.Setup;

/// <summary>Looks up the name that stands after the option game, which may be a game's or a stored part's.</summary>
internal sealed class StoredParts(Workspace workspace)
{
    /// <summary>Every game and part that is stored or half built.</summary>
    public List<StoredBuild> All => field ??= StoredBuild.All(workspace.Database, workspace.Catalog);

    /// <summary>Returns the stored game or part that has a name or a definition, or null.</summary>
    public StoredBuild? Find(string name) =>
        All.Find(build => AreSameName(build.Name, name) || build.Part.Key == name.Trim())
        ?? All.Find(build => build.Part.IsWhole && AreSameName(build.Part.Game.Name, name));

    /// <summary>Returns the whole game that is chosen, or the part that is named in its place. A game's name always means the game.</summary>
    public GamePart Resolve(GameChoice choice)
    {
        if (choice.Name is not { } name || IsGame(name))
            return new GamePart(workspace.Catalog.Resolve(choice));

        if (Find(name)?.Part is not { IsWhole: false } part)
            throw workspace.Catalog.UnknownGame(name, [.. All.Where(build => !build.Part.IsWhole).Select(build => build.Name)]);

        bool changesGame = choice with { Model = null } != new GameChoice(name);
        if (changesGame)
            throw new InputException(
                $"{part} is a part of {part.Game.InFull}, and keeps its tiles, targets and rules: name the game to change those."
            );

        return part with
        {
            Game = part.Game.RatedBy(choice.Model ?? ModelNumber.Latest),
        };
    }

    public bool IsGame(string name) => workspace.Catalog.Games.Any(game => AreSameName(game.Name, name));

    private static bool AreSameName(string known, string typed) => known.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase);
}
