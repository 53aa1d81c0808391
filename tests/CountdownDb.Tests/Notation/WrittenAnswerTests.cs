using System.Text.RegularExpressions;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Tests.Notation;

/// <summary>Answers as recaps, pupils and language models write them.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class WrittenAnswerTests
{
    private static readonly Puzzle Usual = new([3, 4, 6, 8, 9, 75], 603);

    /// <summary>Each form, from an expression, its steps and its value.</summary>
    private static readonly Dictionary<string, Func<string, string[], UInt128, string>> Forms = new()
    {
        ["score"] = (sum, _, _) => $"{ExpressionWriter.ForPrint(sum)} (10)",
        ["recap"] = (sum, _, value) => $"{value}. {sum} (10)",
        ["declared"] = (sum, _, value) => $"I got {value}: {sum}",
        ["remark"] = (sum, _, _) => $"(not written down) {sum} (after 25 seconds)",
        ["spaced"] = (_, steps, _) =>
            string.Join("  ", steps.Select(step => step.Replace(" ", "")).SkipLast(1)) + $" ({steps[^1].Split(" =")[0]})",
        ["restated"] = (sum, steps, value) => $"{string.Join('\n', steps)}\n{sum} = {value}",
        ["words"] = (sum, _, _) => Spell(sum, "plus", "minus", "times", "divided by"),
        ["French"] = (_, steps, _) => Spell(string.Join(", puis ", steps), "plus", "moins", "fois", "divisé par").Replace("=", "égale"),
        ["Spanish"] = (sum, _, _) => Spell(sum, "más", "menos", "por", "dividido por"),
        ["tags"] = (sum, _, _) => $"<think>Try 75 + 75. <answer>1</answer>?</think>\n<answer> {sum} </answer>",
        ["boxed"] = (sum, _, _) => $"Let me try 7 * 7. So we get\n\\[ \\boxed{{{sum.Replace("*", "\\times").Replace("/", "\\div")}}} \\]",
        ["label"] = (sum, _, value) => $"Let me think about it.\n**Answer:** {sum} = {value}\n\nThis uses each number once.",
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [InlineData("8 / 3 = 2.67\n3 - 2.67 = 0.33\n8 / 0.33 = 24\nAnswer: 8 / (3 - 8 / 3) = 24", true)]
    [InlineData("8 / 3 = 2.7\n3 - 2.7 = 0.3\n8 / 0.3 = 24\n8 / (3 - 8 / 3) = 24", true)]
    [InlineData("8 / 3 = 2.9\nAnswer: 8 / (3 - 8 / 3) = 24", false)]
    [InlineData("8 / 3 = 3\nAnswer: 8 / (3 - 8 / 3) = 24", false)]
    [InlineData("8 / 3 = 2.67\n3 - 2.67 = 0.33\n8 / 0.33 = 24", false)]
    public void Working_above_an_exact_answer_may_be_rounded_and_the_answer_may_not(string reply, bool isValid) =>
        Assert.Equal(isValid, AnswerChecker.Check(new Puzzle([3, 3, 8, 8], 24), reply, new SolveRules { Fractions = true }).IsValid);

    [Fact]
    public void Cards_may_be_named_and_a_sign_that_is_not_known_is_quoted_whole()
    {
        Assert.Equal(10, AnswerChecker.Check(new Puzzle([1, 11, 12, 13], 24), "(K - J) * Q * A").Points);
        Assert.StartsWith("'🙂' cannot be read", AnswerChecker.Check(Usual, "75 🙂 8").Reason);
        Assert.EndsWith("x…'", InputException.Quote(new string('x', 59) + "🙂"));
    }

    [Theory]
    [InlineData("75 × 8 + 3 (10)", 603)]
    [InlineData("75 × 8 + 3 = 603 (10 points).", 603)]
    [InlineData("604. 75 × 8 + 4 [7]", 604)]
    [InlineData("1: 75 * 8 = 600\n2: 600 + 3 = 603", 603)]
    [InlineData("(1) 75 * 8 = 600; (2) 600 : 3 = 200", 200)]
    [InlineData("75 ✖️ 8 🟰 600\n600 ➕ 3 🟰 603", 603)]
    [InlineData("=+75*8+3", 603)]
    [InlineData("C2: 75 × 8 + 3", 603)]
    [InlineData("Table 12: 75 x 8 = 600, 600 + 3 = 603", 603)]
    [InlineData("75 * 8 = 600, remaining: [3, 4, 6, 9, 600]\n600 + 3 = 603, remaining: [4, 6, 9, 603]", 603)]
    [InlineData("75 * 8 = 600 -> [3, 4, 6, 9, 600]\n600 + 3 = 603 -> [4, 6, 9, 603]", 603)]
    [InlineData("Rachel: 603 – 75 × 8 + 3. Well done!", 603)]
    [InlineData("603 from 75 x 8 + 3 (10) (just in time)", 603)]
    [InlineData("603 (not written down). 75 x 8 + 3 (10)", 603)]
    [InlineData("75x8=600 9-6=3 (600+3)", 603)]
    [InlineData("(9+6)x4=60  (60+8)x3 + 75", 279)]
    [InlineData("75 * 8 = 600\n600 + 3 = 603\n\nSolution: 75 * 8 + 3 = 603", 603)]
    [InlineData("75 * 8 + 3 = 603\n75 * 8 = 600\n600 + 3 = 603", 603)]
    [InlineData("Steps:\n- 75 * 8 = 600 (left: 3 4 6 9 600)\n- 600 + 3 = 603 (left: 4 6 9 603)", 603)]
    [InlineData("75 * 9 = 675\n75 * 6 = 450\nAnswer: 75 * 8 + 3", 603)]
    [InlineData(
        "Seventy-five times eight is six hundred, and three times four is twelve, six hundred plus twelve is six hundred and twelve",
        612
    )]
    [InlineData("soixante-quinze fois huit font six cents, moins quatre égale cinq cent quatre-vingt-seize", 596)]
    [InlineData("setenta y cinco por ocho es igual a seiscientos, más tres", 603)]
    [InlineData("Multiply 75 by 8 to get 600, then subtract 4 from 600", 596)]
    [InlineData(@"The answer is $\boxed{75 \cdot 8 + \frac{9}{3}}$.", 603)]
    [InlineData(@"$75 \times 8 + 3 = \boxed{603}$", 603)]
    [InlineData("75 * 8 = 600, 600 + 3 = 603, i.e. 75 * 8 + 3", 603)]
    [InlineData("### Answer\n75 * 8 + 3 ✅", 603)]
    [InlineData("The final answer is **75 * 8 + 3**.", 603)]
    [InlineData("<think>75 * 8 + 3</think><answer>75 * 8 + 3 + 3 - 3</answer>", 0)]
    [InlineData("<answer>75 * 8 + 3</answer><answer>75 * 8</answer>", 600)]
    [InlineData(@"\boxed{603}", 0)]
    [InlineData("75 * 8 + 3 + 3\nAnswer: 75", 0)]
    [InlineData("75 * 8 = 601\nAnswer: 75 * 8 + 3", 0)]
    [InlineData("75 * 8 = 600\n600 + 3 = 603\n75 * 8 + 4", 0)]
    [InlineData("75 × 8 + 3 (plus 3 for luck)", 0)]
    [InlineData("75 × 4 (doubled) + 3", 0)]
    [InlineData("75 × 8 + 3 (11)", 0)]
    [InlineData("75 × 8 (eleven)", 0)]
    [InlineData("75 × 8. Then add another 3 and 3", 0)]
    [InlineData("604. 75 × 8 + 3 (10)", 0)]
    public void An_answer_is_worth_what_its_sum_is(string answer, uint value)
    {
        var verdict = AnswerChecker.Check(Usual, answer);
        Assert.True((verdict.Value ?? 0) == value, $"{verdict.Value} {verdict.Reason}");
    }

    [Theory]
    [InlineData(603, "75 * 8 + 3", " It was read as 75 * 8 + 3.")]
    [InlineData(630, "75 * 8 + 3 * 10", "")]
    public void The_reading_nearest_the_target_stands_and_is_shown(int target, string reading, string said)
    {
        var check = CheckRecord.Round(PuzzleRecord.Of(new Puzzle([3, 8, 10, 75], target), new SolveRules()), ["75 × 8 + 3 (10)"])[0];
        Assert.Equal(reading, CheckRecord.Fields.Pick("reading")[0].Read(check).ToString());
        Assert.Equal($"Valid: {target}, exactly the target, worth 10 points.{said}", check.Describe());
    }

    [Fact]
    public void A_long_reply_is_judged_by_its_marked_answer_up_to_a_limit()
    {
        static string Reply(int lines) => string.Concat(Enumerable.Repeat("Try (75 + 3) * 8, no.\n", lines)) + "Answer: 75 * 8 + 3";
        Assert.Equal(10, AnswerChecker.Check(Usual, Reply(9_000)).Points);
        Assert.Contains("longer than 200,000", AnswerChecker.Check(Usual, Reply(10_000)).Reason);
    }

    [Theory]
    [MemberData(nameof(FormNames))]
    public void No_form_passes_a_corrupted_number_or_a_reused_tile(string form)
    {
        var dice = new Dice(form.Length);
        int[] deck = [2, 3, 4, 6, 7, 8, 9, 25, 50, 75, 100];
        for (int round = 0; round < 150; round++)
        {
            dice.Shuffle(deck);
            var best = Solver.Solve(new Puzzle(deck[..6], dice.Next(301, 1_000)));
            var puzzle = new Puzzle(deck[..6], best.Nearest);
            Verdict Check(string sum, IEnumerable<string> steps) =>
                AnswerChecker.Check(puzzle, Forms[form](sum, [.. steps], (uint)best.Nearest));
            Assert.True(Check(best.Expression, best.Steps).Points == 10, $"{puzzle}: {Forms[form](best.Expression, [.. best.Steps], 0)}");

            // A tile gives way to one that was not dealt, or to a second copy of one that the sum has already.
            string[] used = [.. Regex.Matches(best.Expression, @"\d+").Select(tile => tile.Value)];
            string victim = dice.Pick(used);
            foreach (string intruder in new[] { $"{dice.Pick(deck[6..])}", dice.Pick(used.Except([victim]).ToArray()) })
            {
                string Corrupt(string text) => Regex.Replace(text, $@"\b{victim}\b", intruder);
                var verdict = Check(Corrupt(best.Expression), best.Steps.Select(Corrupt));
                bool isAlsoAResult = best.Steps.Any(step => step.EndsWith($"= {intruder}", StringComparison.Ordinal));
                Assert.True(
                    isAlsoAResult || !verdict.IsValid,
                    $"{puzzle}: {victim} to {intruder} in {best.Expression} gave {verdict.Reading}"
                );
            }

            // The value is right and every sum is true, but a tile is used three times.
            string padded = $"{best.Expression} + {victim} - {victim}";
            long raised = best.Nearest + long.Parse(victim);
            Assert.False(
                Check(padded, [.. best.Steps, $"{best.Nearest} + {victim} = {raised}", $"{raised} - {victim} = {best.Nearest}"]).IsValid
                    && !best.Steps.Any(step => step.EndsWith($"= {victim}", StringComparison.Ordinal)),
                padded
            );
        }
    }

    private static string Spell(string text, string plus, string minus, string times, string over)
    {
        string[] small = "zero one two three four five six seven eight nine".Split(' ');
        string signs = text.Replace("+", plus).Replace("-", minus).Replace("*", times).Replace("/", over);
        return times != "times"
            ? signs
            : Regex.Replace(signs, @"\b\d\b", digit => small[digit.Value[0] - '0']).Replace("75", "seventy-five");
    }
}
