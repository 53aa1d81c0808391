using CountdownDb.Formats;
using CountdownDb.Notation;
using CountdownDb.Queries.Measures;

namespace CountdownDb.Files.Printing;

/// <summary>Formats side by side, in the words and the table that the terminal, the page and the reports share.</summary>
internal sealed record Comparison(IReadOnlyList<ScoredFormat> Formats)
{
    public const string Title = "Formats of the numbers round, compared";

    private const string SampledMark = "≈";
    private const string ExtrapolatedMark = "*";

    private static readonly Score[] Shown =
    [
        Score.Solvable,
        Score.WithinFive,
        Score.Hardest,
        Score.Kept,
        Score.Operations,
        Score.Difficulty,
        Score.Chance,
        Score.OneWay,
        Score.SoNear,
    ];

    public static IReadOnlyList<string> Headings { get; } = ["Format", "Sets", .. Shown.Select(score => score.Label)];

    public IEnumerable<Scorecard> Cards => Formats.SelectMany(format => format.Cards);

    /// <summary>What the columns and the marks mean.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            yield return "Solvable, within 5 and kept are shares of the rounds that could be dealt. Kept rounds also meet the format's criteria, and the later columns are about them.";
            yield return "Beside the hardest target is the share of deals that can make it. Difficulty is out of 100, and chance is how often such a round is solved on television.";
            yield return "One way means a single solution. So near means a hard target beside an easy number.";
            if (Cards.Any(card => !card.IsExact))
                yield return $"{SampledMark} From a sample. {DescribeErrors()}";
            if (Cards.Any(card => card.IsExtrapolated))
                yield return $"{ExtrapolatedMark} Extrapolated: difficulty and levels were fitted to the show's own tiles and rules, which this format leaves.";
        }
    }

    /// <summary>Returns a card's name, with its pick if it has one.</summary>
    public static string NameOf(Scorecard card) => card.Large is { } large ? $"{card.Title}, {large} large" : card.Title;

    /// <summary>Returns a card's texts under the <see cref="Headings"/>.</summary>
    public static string[] RowOf(Scorecard card) =>
        [NameOf(card), $"{Mark(card.Sets)}{card.Sets.Whole:N0}", .. Shown.Select(score => TextOf(card, score))];

    /// <summary>Returns the percentage of a card's kept rounds at each level, or none if it has no ratings.</summary>
    public static double[] LevelsOf(Scorecard card) => [.. Score.Levels.Select(level => card[level].Mean).OfType<double>()];

    /// <summary>Returns the marks that belong beside a card's levels.</summary>
    public static string MarksOfLevels(Scorecard card) => Mark(card[Score.Difficulty]) + (card.IsExtrapolated ? ExtrapolatedMark : "");

    public static string QuestionOf(TypicalRound round) =>
        $"{round.Puzzle.Target} from {string.Join(' ', round.Puzzle.Tiles.Reverse())}{(round.Level is { } level ? $", level {level}" : "")}";

    public static string AnswerOf(TypicalRound round) => $"{ExpressionWriter.ForPrint(round.Method)} = {round.Nearest}";

    private static string Mark(Figure figure) => figure.Error > 0 ? SampledMark : "";

    private static string TextOf(Scorecard card, Score score)
    {
        if (card[score] is not { Mean: { } mean } figure)
            return "–";

        string text = score == Score.Operations ? $"{Mark(figure)}{mean:0.00}" : $"{Mark(figure)}{mean:0.0}{(score.IsPercent ? "%" : "")}";
        if (score == Score.Hardest)
            return $"{card.HardestTarget} ({text})";

        return score == Score.Difficulty && card.IsExtrapolated ? text + ExtrapolatedMark : text;
    }

    private string DescribeErrors()
    {
        IEnumerable<string> margins = Shown
            .Select(score => (score, Margin: 2 * Cards.Max(card => card[score].Error)))
            .Where(one => one.Margin > 0)
            .Select(one => $"{one.score.Label.ToLowerInvariant()} ±{Math.Ceiling(100 * one.Margin) / 100:0.##}");
        return $"About 19 times in 20, the truth is within: {string.Join(", ", margins)}. A sampled hardest target is one of the hardest.";
    }
}
