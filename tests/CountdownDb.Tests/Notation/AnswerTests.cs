using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Rows;

namespace CountdownDb.Tests.Notation;

[Trait(TestTier.Name, TestTier.Unit)]
public class AnswerTests
{
    private static readonly Puzzle Usual = new([2, 3, 7, 8, 10, 50], 556);

    [Theory]
    [InlineData("50*10+8*7", 556, 10)]
    [InlineData("=50*10+8*7", 556, 10)]
    [InlineData("556 = {[(50 − 7) x 3 + 10] X 8} ÷ 2", 556, 10)]
    [InlineData("556: 50·10 + 8×7", 556, 10)]
    [InlineData("556\n50 x 10 = 500\n8 x 7 = 56\n500 + 56 = 556", 556, 10)]
    [InlineData("556 = 50 x 10 = 500; 8 x 7 = 56; 500 + 56", 556, 10)]
    [InlineData("50 x 10 = 500 8 x 7 = 56 500 + 56 = 556", 556, 10)]
    [InlineData("50x10=500,8x7=56,500+56=556.", 556, 10)]
    [InlineData("8x7=56,50x10=500,500+56=556", 556, 10)]
    [InlineData("500 = 50 x 10\r\n56 = 8 x 7\r\n556 = 500 + 56", 556, 10)]
    [InlineData("1. 50 x 10 = 500\n2. 8 x 7 = 56\n3. 500 + 56 = 556", 556, 10)]
    [InlineData("Step 1: 50 x 10 = 500 Step 2: 8 x 7 = 56 Step 3: 500 + 56 = 556 Answer: 556", 556, 10)]
    [InlineData("50 x 10 + 8 x 7 = 500 + 56 = 556", 556, 10)]
    [InlineData("50 x 10 + 8 x 7\n= 500 + 56\n= 556", 556, 10)]
    [InlineData("8 + 3 = 11 x 50 = 550 + 7 = 557", 557, 7)]
    [InlineData("8 + 3 -> 11, x 50 → 550, + 7", 557, 7)]
    [InlineData("50\n- 7\nx 3\n+ 10\nx 8 = 1,112\n: 2", 556, 10)]
    [InlineData("50 minus 7 is 43, multiply it by 3 to get 129, add the 10 then times 8, divided by 2", 556, 10)]
    [InlineData("8 plus 3 makes 11, multiplied by 50 is 550 and take away 2", 548, 5)]
    [InlineData("50 x 10 = 500 (8 + 3) x 2 = 22 500 + 22 = 522", 522, 0)]
    [InlineData("50(8+3)", 550, 5)]
    [InlineData("(8+3)(50)+7", 557, 7)]
    [InlineData("(8+3)50", 550, 5)]
    [InlineData("５０＊１０", 500, 0)]
    [InlineData("(50×10)+(8×7)=556!", 556, 10)]
    [InlineData("556 (50*10+8*7)", 556, 10)]
    [InlineData("50 x 10 (500) + 7", 507, 0)]
    [InlineData("50 – 7 = 43 × 3 = 129 + 10 = 139 × 8 = 1 112 ÷ 2 = 556", 556, 10)]
    [InlineData("50-7=43, 43x3=129, 129+10=139, 139x8=1.112, 1.112:2=556", 556, 10)]
    [InlineData("10 x 50 = 500 / 8 x 7 = 56 / 500 + 56 = 556", 556, 10)]
    [InlineData("- 50 x 10 = 500\n- 8 x 7 = 56\n- 500 + 56 = 556", 556, 10)]
    [InlineData(@"$\left(8 + 3\right) \times 50$", 550, 5)]
    [InlineData("50", 50, 0)]
    [InlineData("7 + 3 = 10; 10 x 50 = 500; 500 + 10 = 510", 510, 0)]
    public void Legal_answers_in_the_forms_that_people_write(string answer, uint value, int points)
    {
        var verdict = AnswerChecker.Check(Usual, answer);
        Assert.Equal((null, value, points), (verdict.Reason, verdict.Value, verdict.Points));
    }

    [Theory]
    [InlineData("50*10+7*7", "Step 2 uses 7 again")]
    [InlineData("500+56", "500, which was not dealt")]
    [InlineData("556", "556, which was not dealt")]
    [InlineData("50*10=500; 8*7=57; 500+57=557", "Step 2 has wrong arithmetic: it makes 56, not 57")]
    [InlineData("50*10=500; 500+500=1000", "uses 500 again")]
    [InlineData("50*(7/2)", "7 ÷ 2, gives a fraction")]
    [InlineData("7/2*50", "fraction")]
    [InlineData("3-7+50*10", "3 − 7, gives a negative")]
    [InlineData("-3+50", "negative")]
    [InlineData("- 3 + 50 = 53", "negative")]
    [InlineData("557 (50*10+8*7)", "not dealt")]
    [InlineData("10-7-3+50", "gives zero")]
    [InlineData("2**8+50", "Powers")]
    [InlineData("10^2", "squares are not allowed")]
    [InlineData("557 = 50*10+8*7", "556, not 557")]
    [InlineData("50*10+8*7\n557", "declares 557")]
    [InlineData("50*10 = 500 + 56", "56, which was not dealt")]
    [InlineData("50*10 = 499 + 7", "what follows its = is 506")]
    [InlineData("50*(10+8", "not closed")]
    [InlineData("50*10)", "never opened")]
    [InlineData("50*", "missing")]
    [InlineData("50*10.5", "no whole number")]
    [InlineData("23*10", "23, which was not dealt")]
    [InlineData("System.Exit(1)", "'system' cannot be read")]
    [InlineData("3!", "'!' cannot be read")]
    [InlineData("  ", "empty")]
    public void An_illegal_answer_gets_its_step_and_reason(string answer, string reason)
    {
        var verdict = AnswerChecker.Check(Usual, answer);
        Assert.Contains(reason, verdict.Reason);
        Assert.Equal((false, 0, null), (verdict.IsValid, verdict.Points, verdict.Value));
    }

    [Fact]
    public void Rules_on_tiles_and_squares_are_enforced()
    {
        Assert.Contains("at least 6", AnswerChecker.Check(Usual, "50*10+8*7", new SolveRules { MinUsed = 6 }).Reason);
        Assert.Contains("must use 2", AnswerChecker.Check(Usual, "50*10+8*7", new SolveRules { Locked = [2] }).Reason);
        Assert.Contains("above 10", AnswerChecker.Check(Usual, "50²", new SolveRules { Squares = 10 }).Reason);
        Assert.Equal(81u, AnswerChecker.Check(Usual, "(3^2) squared", new SolveRules { Squares = 10 }).Value);
    }

    [Fact]
    public void Length_and_nesting_have_limits()
    {
        string Nested(int depth) => $"{new string('(', depth)}50{new string(')', depth)}";
        Assert.True(AnswerChecker.Check(Usual, Nested(50)).IsValid);
        Assert.Contains("nested more than 50", AnswerChecker.Check(Usual, Nested(51)).Reason);
        Assert.Contains("longer than 2,000", AnswerChecker.Check(Usual, "50".PadRight(2_001)).Reason);
        Assert.False(AnswerChecker.Check(Usual, string.Join('+', Enumerable.Repeat('2', 1_000))).IsValid);
        Assert.True(AnswerChecker.Check(Usual, "50*10" + string.Concat(Enumerable.Repeat("=500", 400))).IsValid);
    }

    [Theory]
    [InlineData("50*10+8*7", "(8+3)*50+7", 10, 0)]
    [InlineData("(8+3)*50+7", "(8+3)*50+7-2", 7, 7)]
    [InlineData("500+56", "50(8+3)", 0, 5)]
    [InlineData("50*10", "50", 0, 0)]
    public void Only_the_closer_contestant_scores(string one, string other, int first, int second) =>
        Assert.Equal(
            [first, second],
            CheckRecord.Round(PuzzleRecord.Of(Usual, new SolveRules()), [one, other]).Select(check => check.Awarded)
        );
}
