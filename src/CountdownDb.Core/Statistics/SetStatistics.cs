using System.Numerics;
using System.Runtime.InteropServices;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>The statistics that need only each set's tiles and how many targets it reaches.</summary>
/// <param name="whole">The title of the table of totals.</param>
internal sealed class SetStatistics(Game game, string whole)
{
    private const int MaxGroupSize = 5;
    private const int Listed = 3;
    private const int TileBits = 14;

    private readonly Success[] _byLarge = new Success[game.Size + 1];
    private readonly Dictionary<UInt128, Success>[] _byGroup =
    [
        .. Enumerable.Range(0, Math.Min(MaxGroupSize, game.Size)).Select(_ => new Dictionary<UInt128, Success>()),
    ];
    private readonly MissedTargets _missed = new(game.TargetCount);
    private readonly TopN<TileSet> _heaviest = new(Listed);
    private readonly TopN<TileSet> _lightest = new(Listed);
    private readonly TopN<TileSet> _highestFloor = new(Listed);
    private Success _all;

    public void Add(SetResults results, double ways)
    {
        TileSet set = results.Set;
        bool isPerfect = results.Solvable == game.TargetCount;
        _all.Add(results.Solvable, isPerfect, ways);
        _byLarge[set.Large].Add(results.Solvable, isPerfect, ways);
        _missed.Add(results.Solvable);
        if (isPerfect)
        {
            _heaviest.Offer(~(UInt128)set.Items.Sum(), set);
            _lightest.Offer((UInt128)set.Items.Sum(), set);
            _highestFloor.Offer(~(UInt128)set[0], set);
        }

        for (uint mask = 1; mask < 1 << set.Count; mask++)
        {
            if (BitOperations.PopCount(mask) <= MaxGroupSize && Key(set, mask) is { } key)
                CollectionsMarshal
                    .GetValueRefOrAddDefault(_byGroup[BitOperations.PopCount(mask) - 1], key, out _)
                    .Add(results.Solvable, isPerfect, ways);
        }
    }

    public IEnumerable<StatTable> Tables()
    {
        int targets = game.TargetCount;
        yield return StatTable.Of(
            "totals",
            whole,
            $"puzzles,{Success.Columns}",
            [
                [_all.Sets * targets, .. _all.Cells(targets)],
            ]
        );
        yield return StatTable.Of(
            "large",
            "Success by number of large tiles",
            $"large,{Success.Columns}",
            _byLarge.Index().Where(row => row.Item.Sets > 0).Select(row => (Cell[])[row.Index, .. row.Item.Cells(targets)]),
            "percent_as_dealt"
        );
        yield return StatTable.Of(
            "tiles",
            "Success by tile",
            $"tile,{Success.Columns}",
            _byGroup[0].OrderBy(tile => tile.Key).Select(tile => (Cell[])[(long)tile.Key, .. tile.Value.Cells(targets)]),
            "percent"
        );
        yield return StatTable.Of(
            "missed",
            "Targets missed per set",
            "missed#,sets",
            _missed.Classes().Select(row => (Cell[])[row.Missed, row.Sets]),
            "sets"
        );
        yield return StatTable.Of(
            "perfect",
            "Notable perfect sets",
            "kind#,tiles[],sum",
            new[] { ("heaviest", _heaviest), ("lightest", _lightest), ("highest lowest tile", _highestFloor) }.SelectMany(list =>
                list.Item2.InOrder().Select(set => (Cell[])[list.Item1, set, set.Items.Sum()])
            )
        );
        yield return StatTable.Of(
            "groups",
            "Best and worst groups of tiles",
            $"kind#,tiles[],{Success.Columns}",
            _byGroup.SelectMany(groups =>
                groups
                    .OrderByDescending(group => group.Value.PerSet)
                    .ThenBy(group => group.Key)
                    .Take(Listed)
                    .Select(group => Row("best", group))
                    .Concat(
                        groups
                            .OrderBy(group => group.Value.PerSet)
                            .ThenBy(group => group.Key)
                            .Take(Listed)
                            .Select(group => Row("worst", group))
                    )
            )
        );

        Cell[] Row(string kind, KeyValuePair<UInt128, Success> group) =>
            [kind, TileSet.Of(Tiles(group.Key)), .. group.Value.Cells(targets)];
    }

    /// <summary>
    /// Packs the chosen tiles into a number. Returns null if the choice takes a tile but not its earlier twin, since another choice
    /// has the same tiles.
    /// </summary>
    private static UInt128? Key(TileSet set, uint mask)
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

    private static IEnumerable<int> Tiles(UInt128 key)
    {
        for (; key != 0; key >>= TileBits)
            yield return (int)(key & ((1u << TileBits) - 1));
    }
}
