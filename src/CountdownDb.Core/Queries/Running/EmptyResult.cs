using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Searching;
using CountdownDb.Sets;

namespace CountdownDb.Queries.Running;

/// <summary>Says why a query found nothing: which criterion emptied it and, where there is one, a better game to ask.</summary>
internal sealed class EmptyResult(GameCatalog catalog, QueryPlan plan, SearchControl control)
{
    // With fewer sets than this, another game is suggested if it has so many times more.
    private const int FewSets = 100;
    private const int TimesMoreSets = 10;

    private static readonly TimeSpan TimeForEachStep = TimeSpan.FromSeconds(2);

    private QueryFilter Filter => plan.Filter;

    private Game Game => plan.Game;

    private string Noun => Filter.IsOfSets ? "set" : "puzzle";

    /// <summary>Adds the criteria one at a time, and names the first that leaves nothing.</summary>
    public Message Explain()
    {
        List<Step> steps = ListSteps();
        if (steps.Count == 0)
            return $"There is no {Noun} in {Filter.Scope.InFull}.";

        // The last step is known to be empty.
        int emptying = 0;
        while (emptying < steps.Count - 1 && !IsEmpty(steps[emptying].SoFar))
            emptying++;

        WrittenOption criterion = steps[emptying].Added;
        Message passed = emptying == 0 ? Message.Empty : DescribePassed(steps[emptying - 1].SoFar);
        return $"No {Noun} of {Filter.Scope.InFull}{passed} meets '{criterion}'.{Hint(criterion.Option)}{SuggestGame()}{SuggestRange(criterion.Option)}";
    }

    /// <summary>Returns a sentence that names a game of the same kind with far more such sets or with the wanted targets, or nothing.</summary>
    public Message SuggestGame()
    {
        UInt128 setsHere = CountSets(Game);
        if (setsHere >= FewSets || !Filter.Scope.IsWhole)
            return Message.Empty;

        bool lacksTargets = Filter.Targets.Intersect(Game.Targets).IsEmpty;
        Game? best = catalog
            .Games.Where(other => other.Rules.AreSameAs(Game.Rules) && (other.Size == Game.Size || lacksTargets))
            .MaxBy(other => (CountSets(other) > 0, -other.Size, CountSets(other)));
        if (best is null || CountSets(best) <= TimesMoreSets * setsHere)
            return Message.Empty;

        return $" Try {best.Choice}, which has {CountSets(best):N0} such sets.";
    }

    private List<Step> ListSteps()
    {
        Criteria asked = Filter.Criteria;
        Criteria soFar = Criteria.None;

        // Being solvable is a criterion even if nobody gave it, so the start admits unsolvable puzzles if the game can have them.
        if (!Filter.IsOfSets)
        {
            asked = asked.With(PuzzleFields.Distance, Filter.Distances);
            soFar = soFar.With(PuzzleFields.Distance, Game.Rules.MayLackAnswer ? null : NumberList.Any);
        }

        List<Step> steps = [];
        foreach (Criteria single in asked.Split())
        {
            soFar = single.Over(soFar);
            WrittenOption added = single.Written.Single();
            if (single.Where is null)
            {
                steps.Add(new Step(added, soFar));
                continue;
            }

            foreach ((string term, WhereClause clause) in single.Where.Prefixes())
                steps.Add(new Step(added with { Text = term }, soFar with { Where = clause }));
        }

        return steps;
    }

    /// <summary>Lists the criteria that left some matches, without a distance that the user never gave.</summary>
    private Message DescribePassed(Criteria passed)
    {
        if (Filter.Criteria[PuzzleFields.Distance] is null || passed[PuzzleFields.Distance] != Filter.Distances)
            passed = passed.With(PuzzleFields.Distance, null);

        return passed.Written.Any() ? (Message)$" with '{passed.Written}'" : Message.Empty;
    }

    private Message Hint(OptionInfo emptying)
    {
        OptionInfo<NumberList> distance = PuzzleFields.Distance.Criterion;
        if (emptying == PuzzleFields.Target.Criterion)
            return $" Its targets are {Game.Targets}.";

        if (emptying == distance && Filter.Criteria[PuzzleFields.Distance] is null && !Game.Rules.MayLackAnswer)
            return $"{Remedy.AskForUnsolvable.Joined(" ", ".", $"{distance.Is(NumberRange.From(1))}")}";
        if (!Filter.Scope.IsWhole && SetCriterionOptions.All.Contains(emptying))
            return $" The part has only the sets with '{Filter.Scope.Sets.Written}'.";
        return Message.Empty;
    }

    /// <summary>A list of several targets gets no advice here, since its own note has given that already.</summary>
    private Message SuggestRange(OptionInfo emptying)
    {
        bool isOfTarget = emptying == PuzzleFields.Target.Criterion && Filter.Scope.IsWhole;
        return isOfTarget && Filter.Criteria[PuzzleFields.Target] is { Items.Length: 1 } targets
            ? ListedValues.AdviseRange(targets, Game)
            : Message.Empty;
    }

    private UInt128 CountSets(Game game) => Filter.Targets.Intersect(game.Targets).IsEmpty ? 0 : SetSpace.Of(game, Filter.Tiles).Count;

    /// <summary>Whether some criteria match nothing. If that cannot be settled quickly, they are given the benefit of the doubt.</summary>
    private bool IsEmpty(Criteria criteria)
    {
        using SearchControl brief = new(control.Threads, new Deadline(TimeForEachStep, control.Deadline.Clock), control.Token);
        QueryPlan partial = plan.Replan(new CountQuery(Filter.WithoutSplit().With(criteria)));
        try
        {
            if (Filter.IsOfSets)
                return partial.CountsByArithmetic ? partial.Filter.Space.Count == 0 : !new SetFinder(partial, brief).InOrder().Any();

            return partial.CountsByArithmetic
                ? new PuzzleCounter(partial, brief).Count() == 0
                : !new PuzzleFinder(partial, brief).InOrder().Any();
        }
        catch (SearchGaveUpException)
        {
            return false;
        }
    }

    /// <summary>One criterion, or one term of the condition, and all the criteria up to it.</summary>
    private sealed record Step(WrittenOption Added, Criteria SoFar);
}
