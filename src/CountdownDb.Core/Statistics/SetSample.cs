using CountdownDb.EveryTarget;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Planning;
using CountdownDb.Queries.Running;
using CountdownDb.Rules;
using CountdownDb.Sampling;
using CountdownDb.Searching;
using CountdownDb.Sets;

namespace CountdownDb.Statistics;

/// <summary>Solves as many of a game's sets as a few seconds allow, drawn at random. The game and the seed alone decide which.</summary>
internal static class SetSample
{
    // The sample may spend this long on solving and on rating, counting the time of all its threads together.
    private const double SolvingSeconds = 4;
    private const double RatingSeconds = 1;

    private const int MinSets = 32;

    public static SampleTables Take(Game game, bool withLevels, long seed, SearchControl control)
    {
        QueryPlan plan = QueryPlanner.Plan(new StatisticsQuery(new GamePart(game)), sources: null);
        SetSource source = new(plan, control);
        SetSpace space = plan.Filter.Space;
        int Affordable(double sets) => (int)UInt128.Min((uint)Math.Max(MinSets, sets), space.Count);
        double secondsEach = Workload.LoneSweepSeconds(game) + Workload.StoringSeconds(game);
        int size = Affordable(SolvingSeconds / secondsEach);
        int rated = withLevels ? Affordable(RatingSeconds / Workload.AnalysisSeconds(game)) : 0;
        Shuffle shuffle = new(space.Count, seed);

        return new WholeScan(control, size * secondsEach / control.Threads, (uint)size).Run(() =>
        {
            SampleTables tables = new(game, space.Count);
            List<SetResults> toRate = [];
            IEnumerable<TileSet> drawn = Enumerable.Range(0, size).Select(place => space[shuffle.At((uint)place)]);
            foreach ((int place, SetResults results) in source.Visit(drawn).Index())
            {
                tables.Add(results);
                control.Progress.ReportTried(place + 1, size);
                if (place < rated)
                    toRate.Add(results);
            }

            foreach (SetResults analysed in source.Analyse(toRate))
                tables.AddLevels(analysed);
            return tables;
        });
    }
}
