using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Notation;

/// <summary>Conditions and lists as people type and mistype them.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class WhereTextTests
{
    [Theory]
    [InlineData("large = 1 AND levle = 5", "at character 15, 'levle = 5': a condition has no such field. Perhaps you mean level.")]
    [InlineData("colour = 5", "Choose from target, large,")]
    [InlineData("level = ", "at its end: a field, a number or a bracket must come here.")]
    [InlineData("level = 5; DROP TABLE packs", "at character 10, '; DROP TABLE packs': AND, OR")]
    [InlineData("level = 5 -- or 4", "at character 11")]
    [InlineData("(level = 5", "a closing bracket must come here")]
    [InlineData("level NOT 5", "BETWEEN or IN must come here")]
    [InlineData("level BETWEEN 1 OR 2", "AND must come here")]
    [InlineData("chance > 0.5", "numbers must be whole")]
    [InlineData("technique = divide", "technique is a name, so compare it with one, as in technique = 'add'")]
    [InlineData("technique = \"divide\"", "single quotation marks")]
    [InlineData("technique = 'devide'", "Perhaps you mean divide")]
    [InlineData("level = 'five'", "only be compared with a field of names")]
    [InlineData("target < 9000000000 * 9000000000", "could pass 2^63")]
    public void A_mistake_is_pointed_at(string condition, string words)
    {
        var problem = Assert.Throws<InputException>(() => WhereClause.Parse(condition));
        Assert.Contains(words, problem.Message);
        Assert.Equal(ProblemCode.BadValue, problem.Code);
    }

    [Fact]
    public void The_limits_are_4000_characters_and_50_brackets()
    {
        static string Deep(int brackets) => $"{new string('(', brackets)}perfect{new string(')', brackets)}";
        Assert.Single(WhereClause.Parse(Deep(50).PadRight(4_000)).Conditions);
        Assert.Contains("50 deep", Assert.Throws<InputException>(() => WhereClause.Parse(Deep(51))).Message);
        Assert.Contains("4,000 characters", Assert.Throws<InputException>(() => WhereClause.Parse(Deep(1).PadRight(4_001))).Message);
        Assert.Single(WhereClause.Parse($"target IN ({string.Join(',', Enumerable.Range(100, 900))})").Conditions);

        // Each BETWEEN doubles what stands before it.
        string doubling = "level" + string.Concat(Enumerable.Repeat(" BETWEEN 0 AND 1", 100));
        Assert.Contains("too many parts", Assert.Throws<InputException>(() => WhereClause.Parse(doubling)).Message);
    }

    [Fact]
    public void Arithmetic_is_refused_only_in_a_game_where_it_could_overflow()
    {
        var criteria = new Criteria { Where = WhereClause.Parse("peak * peak > target") };
        QueryFilter.OfPuzzles(Asked.Game(), criteria);
        Assert.Contains("2^63", Assert.Throws<InputException>(() => QueryFilter.OfPuzzles(Asked.Game("game=extended"), criteria)).Message);
    }

    [Fact]
    public void Case_and_printed_signs_make_no_difference() =>
        Assert.Equal(
            ["operations 4..", "technique 4"],
            WhereClause
                .Parse("OPS ≥ 2 × 2 aNd Technique == ‘Divide’")
                .Conditions.Cast<InRange>()
                .Select(test => $"{test.Field.Name} {test.Values}")
        );

    [Theory]
    [InlineData("", "large", "4,0", "0,4", "")]
    [InlineData("", "target", "365,730,900..910,905", "365,730,900..910", "")]
    [InlineData("", "target", "365,730", "365;730", "as a list: 365 or 730.")]
    [InlineData("game=ten", "target", "365,730", "365730", "as 365730, taking its commas for thousands")]
    [InlineData("game=ten", "target", "365; 730", "365;730", "")]
    [InlineData("", "target", "100..1,000", "100..1000", "")]
    [InlineData("", "target", "100..200,300", "100..200;300", "as a list")]
    [InlineData("", "peak", "99,600", "99600", "as 99600")]
    [InlineData("", "technique", "Climb, divide", "divide,climb", "")]
    [InlineData("", "tier", "hard,easy", "easy,hard", "")]
    public void Commas_make_a_list_unless_the_game_has_such_a_number(string game, string name, string text, string written, string said)
    {
        var asked = CriterionOptions.Read(OptionValues.From(new Dictionary<string, string> { [name] = text }));
        static IEnumerable<string> Readings(Criteria criteria, string game) =>
            ListedValues
                .Notes(criteria, Asked.Game(game))
                .Select(note => $"{note}")
                .Where(note => note.StartsWith("Read ", StringComparison.Ordinal));
        Assert.Equal($"{name}={written}", ListedValues.Settle(asked, Asked.Game(game)).Written.Key);
        Assert.Equal(said == "" ? [] : [true], Readings(asked, game).Select(reading => reading.Contains(said)));

        // What is written means the same in any game.
        Assert.Empty(Readings(Asked.Criteria($"{name}={written}"), "game=ten"));
    }

    [Fact]
    public void A_list_and_its_complement_share_out_the_numbers()
    {
        NumberList list = NumberList.Parse("..2,5,6,9..", "list");
        Assert.Equal(("0..2,5..6,9..", "3..4,7..8"), ($"{list}", $"{list.Complement()}"));
        Assert.True(list.Intersect(list.Complement()).IsEmpty && NumberList.Any.Complement().Complement().IsAny);
    }
}
