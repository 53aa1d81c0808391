using System.Numerics;
using System.Runtime.InteropServices;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Measures;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The tables that no grouping gives directly, since they look at a set's tiles together. They begin from a group for each set.</summary>
internal sealed class NotableSets(QueryFilter filter)
{
    private const int MaxGroupSize = 5;
    private const int Listed = 3;
    private const int TileBits = 14;

    public Summary Summary { get; } =
        new(Grouping.Of(PuzzleFields.Tiles), ResultTables.Solvable, ResultTables.Perfect) { MaxGroups = int.MaxValue };

    public StatTable PerfectSets(List<Group> sets)
    {
        List<TileSet> perfect = [.. sets.Where(set => set[ResultTables.Perfect].Whole == 1).Select(TilesOf)];
        IEnumerable<Cell[]> Best(string kind, Func<TileSet, int> score) =>
            perfect.OrderByDescending(score).Take(Listed).Select(set => (Cell[])[kind, set, set.Items.Sum()]);

        return StatTable.Of(
            "perfect",
            "Notable perfect sets",
            "kind#,tiles[],sum",
            [
                .. Best("heaviest", set => set.Items.Sum()),
                .. Best("lightest", set => -set.Items.Sum()),
                .. Best("highest lowest tile", set => set[0]),
            ]
        );
    }

    public StatTable GroupsOfTiles(List<Group> sets)
    {
        Dictionary<UInt128, Success>[] bySize = [.. Enumerable.Range(0, MaxGroupSize).Select(_ => new Dictionary<UInt128, Success>())];
        foreach (Group set in sets)
        {
            TileSet tiles = TilesOf(set);
            Success success = Success.Of(set, filter.Game.Pool.WaysToDeal(tiles));
            for (uint mask = 1; mask < 1 << tiles.Count; mask++)
            {
                int size = BitOperations.PopCount(mask);
                if (size > MaxGroupSize || Pack(tiles, mask) is not { } key)
                    continue;

                ref Success total = ref CollectionsMarshal.GetValueRefOrAddDefault(bySize[size - 1], key, out _);
                total = total.Plus(success);
            }
        }

        IEnumerable<Cell[]> rows = bySize.SelectMany(groups => First("best", groups, sign: -1).Concat(First("worst", groups, sign: 1)));
        return StatTable.Of("groups", "Best and worst groups of tiles", $"kind#,tiles[],{ResultTables.SuccessColumns}", rows);
    }

    private static IEnumerable<Cell[]> First(string kind, Dictionary<UInt128, Success> groups, int sign) =>
        groups
            .OrderBy(group => sign * group.Value.Share)
            .ThenBy(group => group.Key)
            .Take(Listed)
            .Select(group => (Cell[])[kind, TileSet.Of(Unpack(group.Key)), .. group.Value.Cells()]);

    /// <summary>Packs the chosen tiles into a number. Returns null if the choice takes a tile but not its earlier twin, since another choice has the same tiles.</summary>
    private static UInt128? Pack(TileSet set, uint mask)
    {
        UInt128 key = 0;
        for (int index = 0; index < set.Count; index++)
        {
            if ((mask >> index & 1) == 0)
                continue;
            if (index > 0 && set[index] == set[index - 1] && (mask >> (index - 1) & 1) == 0)
                return null;
            key = (key << TileBits) | (uint)set[index];
        }

        return key;
    }

    private static IEnumerable<int> Unpack(UInt128 key)
    {
        for (; key != 0; key >>= TileBits)
            yield return (int)(key & ((1u << TileBits) - 1));
    }

    private TileSet TilesOf(Group set) => filter.Space[(UInt128)set.Key.First];

    /// <summary>How often some sets reach a target: counting each set once, and as often as it is dealt.</summary>
    private readonly record struct Success(long Sets, long Puzzles, long Solvable, long Perfect, double Dealt, double SolvableDealt)
    {
        public double Share => (double)Solvable / Puzzles;

        public static Success Of(Group set, double ways)
        {
            long solvable = set[ResultTables.Solvable].Cell.Number;
            return new Success(
                1,
                (long)set.Count,
                solvable,
                set[ResultTables.Perfect].Cell.Number,
                ways * (long)set.Count,
                ways * solvable
            );
        }

        public Success Plus(Success other) =>
            new(
                Sets + other.Sets,
                Puzzles + other.Puzzles,
                Solvable + other.Solvable,
                Perfect + other.Perfect,
                Dealt + other.Dealt,
                SolvableDealt + other.SolvableDealt
            );

        public Cell[] Cells() => [Sets, Solvable, Perfect, StatTable.Percent(Solvable, Puzzles), StatTable.Percent(SolvableDealt, Dealt)];
    }
}
