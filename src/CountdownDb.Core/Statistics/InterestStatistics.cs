using CountdownDb.EveryTarget;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Themes;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Statistics;

/// <summary>How common each theme is, and how a contestant fares with each pick.</summary>
internal sealed class InterestStatistics(Game game)
{
    private readonly long[] _themes = new long[PuzzleThemes.All.Count];
    private readonly (double Dealt, double Possible, double Chances)[] _picks = new (double, double, double)[game.Size + 1];
    private readonly int[] _chances = new int[game.TargetCount];
    private readonly bool _hasChance = PuzzleFields.Chance.ExistsIn(game) && PuzzleFields.Chance.Targets.Covers(game.Targets);
    private long _solvable;

    /// <param name="ways">The number of ways to deal the set.</param>
    public void Add(SetResults results, double ways)
    {
        if (results.Analysis is not { } analysis)
            return;

        _solvable += results.Solvable;
        for (int theme = 0; theme < _themes.Length; theme++)
            _themes[theme] += Bits.Count(PuzzleThemes.All[theme].FindTargets(results, analysis, results.Count));

        ref (double Dealt, double Possible, double Chances) pick = ref _picks[results.Set.Large];
        if (_hasChance && PuzzleFields.Chance.TryReadColumn(results, _chances))
            pick = (
                pick.Dealt + (ways * results.Count),
                pick.Possible + (ways * results.Solvable),
                pick.Chances + (ways * _chances.Sum() / 100)
            );
    }

    public IEnumerable<StatTable> Tables()
    {
        if (_solvable == 0)
            yield break;

        yield return StatTable.Of(
            "themes",
            "Themes of the solvable puzzles",
            "theme#,puzzles,percent%",
            _themes
                .Index()
                .OrderByDescending(theme => theme.Item)
                .Select(theme => (Cell[])[PuzzleThemes.Names[theme.Index], theme.Item, StatTable.Percent(theme.Item, _solvable)])
        );
        if (!_hasChance)
            yield break;

        yield return StatTable.Of(
            "chances",
            "The chance that a round is solved, by pick and as dealt",
            "large,percent_possible%,chance_if_possible%,chance%",
            _picks
                .Index()
                .Where(pick => pick.Item.Dealt > 0)
                .Select(pick =>
                    (Cell[])
                        [
                            pick.Index,
                            StatTable.Percent(pick.Item.Possible, pick.Item.Dealt),
                            StatTable.Percent(pick.Item.Chances, pick.Item.Possible),
                            StatTable.Percent(pick.Item.Chances, pick.Item.Dealt),
                        ]
                ),
            "chance"
        );
    }
}
