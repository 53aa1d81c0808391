using CountdownDb.App.Setup;
using CountdownDb.Queries.Model;

namespace CountdownDb.App.Games;

/// <summary>Works out what a build would store, and under which name.</summary>
internal sealed class PartNamer(Workspace workspace)
{
    private readonly StoredParts _stored = new(workspace);

    public GamePart Choose(BuildRequest request)
    {
        GamePart scope = _stored.Resolve(request.Game with { Model = null });
        if (request.Sets.IsEmpty && scope.IsWhole)
        {
            if (request.Name is not null)
                throw new InputException(
                    $"Only a part takes a name: add set criteria, such as {SetCriterionOptions.EachTile}, or drop the name to store the whole game."
                );

            return scope;
        }

        GamePart part = request.Sets.IsEmpty
            ? scope
            : new GamePart(scope.Game, scope.Narrow(ListedValues.Settle(request.Sets, scope.Game)));
        if (part.HasNoSets)
            throw new InputException($"No set of {part.Game.InFull} meets {part.Sets.Written}: change the criteria or the game.");

        if (request.Name is null)
            return part with { Name = _stored.All.Find(build => build.Part.Key == part.Key)?.Name ?? FirstFreeName() };

        CheckIsFree(request.Name, part);
        return part with { Name = request.Name };
    }

    private string FirstFreeName() =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"part-{number}")
            .First(name => !_stored.IsGame(name) && _stored.Find(name) is null);

    private void CheckIsFree(string name, GamePart part)
    {
        if (_stored.IsGame(name))
            throw new InputException(ProblemCode.NameTaken, $"{InputException.Quote(name)} is a game's name: give the part another.");

        if (_stored.Find(name) is { } other && other.Part.Key != part.Key)
            throw new InputException(
                ProblemCode.NameTaken,
                $"{InputException.Quote(name)} is stored already, with {other.Part.Choice}: choose another name, or discard that first."
            );
    }
}
