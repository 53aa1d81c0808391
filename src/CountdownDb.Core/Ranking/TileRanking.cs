using CountdownDb.Census;
using CountdownDb.JobUnits;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Ranking;

/// <summary>One choice of large tiles, with the totals of the game that has them.</summary>
/// <param name="Order">Its place among the choices in ascending order of their tiles, from 0.</param>
internal sealed record TileChoice(int Order, int[] Tiles, long Solvable, long Perfect, double PercentAsDealt)
{
    public static FieldList<TileChoice> Fields { get; } =
        new(
            new("large_tiles", CellKind.Integers, choice => Cell.List(Array.ConvertAll(choice.Tiles, tile => (long)tile))),
            new("solvable", CellKind.Integer, choice => choice.Solvable),
            new("perfect", CellKind.Integer, choice => choice.Perfect),
            new("percent_as_dealt", CellKind.Real, choice => Cell.Real(choice.PercentAsDealt))
        );

    /// <summary>Returns the order that the text of a sort option gives. With none, the most solvable as dealt comes first.</summary>
    public static CellOrder<TileChoice> OrderBy(string? sort)
    {
        static Func<TileChoice, Cell> ReaderOf(Field<TileChoice> field) =>
            field.Kind == CellKind.Integers ? choice => choice.Order : field.Read;

        return new CellOrder<TileChoice>(
            SortOptions.Parse(sort ?? "percent_as_dealt:desc").Select(key => (ReaderOf(Fields[key.Name]), key.Descending))
        );
    }
}

/// <summary>
/// Scores every way to replace a game's large tiles with as many of some candidates. The choices share their sets: a set with two large
/// tiles is in every choice that has those two. So one job sweeps each set once, and a choice's totals are the sum of its subsets'.
/// </summary>
internal sealed class TileRanking
{
    public const int MaxSubsets = 5_000_000;

    private readonly Game _game;
    private readonly int[] _candidates;
    private readonly int _size;

    public TileRanking(Game game, IEnumerable<int> candidates)
    {
        _game = game;
        _candidates = [.. candidates.Distinct().Order()];
        _size = game.Pool.LargeTileCount;
        Check();

        Pool pool = Pool.Of([.. Tiles(game.Pool).Where(tile => tile <= TileSet.LargestSmall), .. _candidates]);
        Game withAll = new(name: null, pool, game.Size, game.Targets, game.Rules);
        Job = new JobSpec(Stage.Census, withAll)
        {
            Sets = new SetCriteria { Large = new NumberRange(0, MaxLarge) },
            RanksTiles = true,
        };
    }

    /// <summary>The job that sweeps every set of every choice.</summary>
    public JobSpec Job { get; }

    /// <summary>The game's own large tiles.</summary>
    public int[] OwnTiles => [.. Tiles(_game.Pool).Where(tile => tile > TileSet.LargestSmall)];

    private int MaxLarge => Math.Min(_size, _game.Size);

    private double DealtRounds => SubsetNumbers.Choose(_game.Pool.TileCount, _game.Size) * _game.TargetCount;

    /// <summary>Returns every choice, in ascending order of its tiles.</summary>
    /// <param name="stored">What all the units of the job have stored.</param>
    public List<TileChoice> Choices(IEnumerable<LargeTileTotals[]> stored)
    {
        SubsetNumbers subsets = new(_candidates.Length, MaxLarge);
        LargeTileTotals[] bySubset = new LargeTileTotals[subsets.Count];
        foreach (LargeTileTotals totals in stored.SelectMany(unit => unit))
            bySubset[totals.Subset].Add(totals);

        List<TileChoice> choices = [];
        double dealtRounds = DealtRounds;
        int[] items = [.. Enumerable.Range(0, _size)];
        int[] subset = new int[MaxLarge];
        do
        {
            LargeTileTotals sum = default;
            AddSubsets(ref sum, taken: 0, firstLeft: 0);
            int[] tiles = Array.ConvertAll(items, item => _candidates[item]);
            choices.Add(new TileChoice(choices.Count, tiles, sum.Solvable, sum.Perfect, 100.0 * sum.SolvableDealt / dealtRounds));
        } while (MoveToNextChoice(items));
        return choices;

        // Adds the subset that has been taken so far, and every longer one that begins with it.
        void AddSubsets(ref LargeTileTotals sum, int taken, int firstLeft)
        {
            sum.Add(bySubset[subsets.NumberOf(subset.AsSpan(0, taken))]);
            for (int next = firstLeft; next < items.Length && taken < subset.Length; next++)
            {
                subset[taken] = items[next];
                AddSubsets(ref sum, taken + 1, next + 1);
            }
        }
    }

    private static IEnumerable<int> Tiles(Pool pool) => pool.Values.Zip(pool.Copies, Enumerable.Repeat).SelectMany(copies => copies);

    /// <summary>Raises the last item that can rise, and puts those after it just above it. Returns false after the last choice.</summary>
    private bool MoveToNextChoice(int[] items)
    {
        for (int place = items.Length - 1; place >= 0; place--)
        {
            if (items[place] == _candidates.Length - (items.Length - place))
                continue;

            items[place]++;
            for (int later = place + 1; later < items.Length; later++)
                items[later] = items[later - 1] + 1;
            return true;
        }

        return false;
    }

    private void Check()
    {
        if (_size == 0)
            throw new InputException(ProblemCode.NotInGame, $"There are no large tiles to replace in {_game.InFull}.");

        if (_candidates is [<= TileSet.LargestSmall and var small, ..])
            throw new InputException(
                ProblemCode.BadValue,
                $"A large tile is above {TileSet.LargestSmall}, so {small} cannot be one: give tiles such as 11..100."
            );

        if (_candidates.Length < _size)
            throw new InputException(
                ProblemCode.BadValue,
                $"There are {_size} large tiles in {_game.InFull}, so give at least {_size} different ones to choose from."
            );

        double choices = SubsetNumbers.Choose(_candidates.Length, _size);
        double subsetsOfChoice = Enumerable.Range(0, MaxLarge + 1).Sum(size => SubsetNumbers.Choose(_size, size));
        double subsets = Enumerable.Range(0, MaxLarge + 1).Sum(size => SubsetNumbers.Choose(_candidates.Length, size));
        if (Math.Max(choices, subsets) > MaxSubsets || choices * subsetsOfChoice > 1_000.0 * MaxSubsets)
            throw new InputException(
                ProblemCode.BadValue,
                $"{choices:N0} choices of {_size} from {_candidates.Length:N0} tiles are too many to rank: give fewer tiles. With four, the limit is about {MaxSubsets:N0} choices."
            );

        if (DealtRounds > 1L << 53)
            throw new InputException(
                ProblemCode.NotInGame,
                $"There are too many ways to deal {_game.InFull} to rank its tiles exactly: use a smaller pool."
            );
    }
}
