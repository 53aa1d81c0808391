using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries;

/// <summary>Says why a search found nothing: the criterion that emptied it and, where there is one, a better game to ask.</summary>
internal sealed class EmptyResult(GameCatalog catalog, Game game, Criteria criteria, IStoredGame? stored, SearchControl control)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <param name="noun">What was searched for: a puzzle or a set.</param>
    public string Explain(string noun)
    {
        // Criteria are added one at a time, from a start that admits everything.
        List<string> tried = [];
        List<string> passed = [];
        IEnumerable<string> names = Criterion
            .All.Select(criterion => criterion.Name)
            .Where(name => criteria.Given.ContainsKey(name) || (name == "distance" && noun != "set"));
        foreach (string name in names)
        {
            tried.Add(name);
            if (name == names.Last() || IsEmpty(criteria.Only(tried)))
            {
                string among = passed.Count == 0 ? "" : $" with '{string.Join(' ', passed)}'";
                string hint =
                    name == "target" ? $" Its targets are {game.Targets}."
                    : name == "distance" && !criteria.Given.ContainsKey(name) ? " Add --distance 1.. to see the unsolvable ones."
                    : "";
                return $"No {noun} of the game {game}{among} meets '{criteria.Describe(name)}'.{hint}{BetterGame()}";
            }

            if (criteria.Given.ContainsKey(name))
                passed.Add(criteria.Describe(name));
        }

        return $"The game {game} has no {noun}.";
    }

    /// <summary>A sentence that names a game of the same kind with far more such sets or with the wanted targets, or nothing.</summary>
    public string BetterGame()
    {
        const int FewSets = 100;
        UInt128 here = Sets(game);
        Game? best =
            here >= FewSets
                ? null
                : catalog
                    .Games.Where(other =>
                        other.Rules.AreSameAs(game.Rules) && (other.Size == game.Size || criteria.Target.Intersect(game.Targets).IsEmpty)
                    )
                    .MaxBy(other => (Sets(other) > 0, -other.Size, Sets(other)));
        return best is not null && Sets(best) > 10 * here ? $" Try {best.Flags}, which has {Sets(best):N0} such sets." : "";
    }

    private UInt128 Sets(Game other) => criteria.Target.Intersect(other.Targets).IsEmpty ? 0 : SetSpace.Of(other, criteria.Sets).Count;

    private bool IsEmpty(Criteria partial)
    {
        using SearchControl brief = new(control.Threads, Patience, control.Token);
        try
        {
            PuzzleFinder finder = new(game, partial, stored, brief);
            return partial.NeedsSolving ? !finder.InOrder().Any() : finder.Count() == 0;
        }
        catch (SearchGaveUpException)
        {
            return false;
        }
    }
}
