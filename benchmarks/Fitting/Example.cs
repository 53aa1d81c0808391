using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Ratings.Model2;

namespace CountdownDb.Benchmarks.Fitting;

/// <summary>An observation with the bill of each of its solutions, so that any weights can be tried without solving again.</summary>
/// <param name="Given">The place of the contestant's method among the bills, or -1.</param>
internal sealed record Example(Observation Seen, int[][] Bills, int Given)
{
    public static Example Of(Observation seen)
    {
        Recorder recorder = new();
        RatedSolution[] solutions = [.. seen.Analyse(recorder).Solutions];
        return new Example(
            seen,
            Array.ConvertAll(solutions, solution => recorder.Items(solution.Effort).ToArray()),
            seen.Method is null ? -1 : Array.FindIndex(solutions, solution => MethodShape.Of(solution.Expression.ToString()) == seen.Method)
        );
    }

    /// <summary>Stands in for the model, so that the engine's own path makes the bills. For an effort it gives the number of a bill.</summary>
    private sealed class Recorder : DifficultyModel
    {
        // Each bill is a run of prices, and of the complements of the bills that it includes.
        private readonly List<int> _entries = [];
        private readonly List<int> _starts = [0];

        public IEnumerable<int> Items(float bill) =>
            _entries[_starts[(int)bill].._starts[(int)bill + 1]].SelectMany(entry => entry < 0 ? Items(~entry) : [entry]);

        public override float OfTerm(in Chain chain)
        {
            Lister till = new(_entries);
            Bill.ForTerm(ref till, chain);
            return Close(chain.Pieces);
        }

        public override float OfTiles(ReadOnlySpan<int> used, ReadOnlySpan<int> dealt)
        {
            Lister till = new(_entries);
            Bill.ForTiles(ref till, used, dealt);
            return Close([]);
        }

        public override float OfSolution(in Chain chain, float ofTiles, float overshoot)
        {
            Lister till = new(_entries);
            Bill.ForSolution(ref till, chain, overshoot);
            _entries.Add(~(int)ofTiles);
            return Close(chain.Pieces);
        }

        public override int Difficulty(double chances) => 0;

        protected override IEnumerable<string> HintsToward(RatedSolution method) => [];

        private int Close(ReadOnlySpan<ChainPiece> pieces)
        {
            foreach (ChainPiece piece in pieces)
                _entries.Add(~(int)piece.Effort);
            _starts.Add(_entries.Count);
            return _starts.Count - 2;
        }
    }

    private readonly struct Lister(List<int> entries) : ITill
    {
        public void Add(int price) => entries.Add(price);

        public void AddIf(bool applies, int price)
        {
            if (applies)
                Add(price);
        }
    }
}
