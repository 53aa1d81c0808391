using System.Text;
using System.Text.RegularExpressions;
using CountdownDb.Files.Reading;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Files.Recipes;
using CountdownDb.Notation;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries.Conditions;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Tests.Notation;

/// <summary>Mutates good input, and holds each parser to an answer or a sentence. FUZZ_ROUNDS makes it longer.</summary>
[Trait(TestTier.Name, TestTier.System)]
public class FuzzTests
{
    // Just within the limits of a puzzle, an answer and a reply.
    private static readonly int[] RunLengths = [900, 1_900, 190_000, 190_000];

    private static readonly TimeSpan CapForOneInput = TimeSpan.FromSeconds(20);

    private static readonly string[] Runs =
    [
        "a",
        "a ",
        "1 ",
        "1,",
        "1.",
        "= 1",
        "**",
        "\\frac{",
        "\\text{",
        "{}",
        "final ",
        "answer ",
        "\n ",
        "a.",
        "00",
        ",a",
    ];

    private static readonly string[] Pieces =
    [
        .. "0123456789+-*/()[]{}=,.;:x^@#|\"' \t\n\r\0\\".Select(letter => $"{letter}"),
        "..",
        "->",
        "→",
        "²",
        "÷",
        "\uD800",
        "\uFEFF",
        "\u2009",
        "٣",
        "4L",
        "it",
        "step",
        "target",
        "99999999999999999999",
        "340282366920938463463374607431768211455",
        "null",
        "true",
        "1e999",
        "\\ud800",
        "((((((((",
        "=2=2=2=2",
        "\"rounds\":",
        "tiles",
        " hundred ",
        " thousand ",
        "\\boxed{",
        "answer:",
    ];

    private static readonly GameCatalog Catalog = new();

    private static readonly Dictionary<string, (string[] Samples, Action<string> Parse)> Parsers = new()
    {
        ["puzzle"] = (["R06: 25, 100, 2, 9. Target: 763.", "4L 7 2 @861", "3-6-25:952", "7 8 9 3,407"], text => PuzzleText.Parse(text)),
        ["cards"] = (["Hand: A 5 J K, Target card: Q", "Q 3: a♠ 10 2 -> 24"], text => PuzzleText.Parse(text)),
        ["target"] = (["1,325", "952.0", "Wanted: 952"], text => PuzzleText.ParseTarget(text)),
        ["answer"] = (["556 = [(50 − 2) x 2 + 2] ÷ 2", "2 times 2 = 4, plus 2 = 6\n* 50 = 300 + 2", "2/2=1; 2^2=4 (2+2)=4"], text =>
            AnswerChecker.Check(
                new Puzzle([2, 2, 2, 2, 2, 2, 2, 2, 4, 4, 50], 556),
                text,
                new SolveRules { Squares = Limits.SquareBase, MinUsed = 2 }
            )
        ),
        ["range"] = (["10,000..20000", "3+", "2-5"], text => NumberRange.Parse(text, "ops")),
        ["pool"] = (["1..10x2,25,50,75,100"], text => Pool.Parse(text)),
        ["recipe"] = (
            [
                """{"title":"A","episodes":2,"criteria":{"ops":"3..","primes":true},"rounds":[{"large":1,"contains":[7]},{"round":4,"level":"2-3"}]} // c""",
            ],
            text =>
                Recipe.Resolve(
                    RecipeFile.Parse(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)), "r"),
                    RecipeChoice.Empty,
                    Asked.WholeGame
                )
        ),
        ["condition"] = (
            [
                "level = 5 OR NOT (solutions <> 1 and target % 25 IN (0, -1))",
                "technique NOT BETWEEN 'add' AND 'divide' OR peak > 2 * (primes + 1)",
            ],
            text => QueryFilter.OfPuzzles(Catalog.Standard, new Criteria { Where = WhereClause.Parse(text) })
        ),
        ["list"] = (["365,730,900..910", "1,000-2,000;5+"], text =>
            QueryFilter.OfPuzzles(Catalog.Standard, Criteria.None.With(PuzzleFields.Target, NumberList.Parse(text, "list"))).Notes.ToArray()
        ),
        ["file"] = (
            [
                "Title\ntiles;target;answer\n\"1 2\";3;1+2\n",
                """{"nums":[1,2],"target":3}""" + "\n[1,2,300]",
                """[{"tiles":"1 2","target":3}]""",
                "n1,n2,target\n1,2,3",
            ],
            text => FileTests.Read(Encoding.UTF8.GetBytes(text), needsAnswer: text.Length % 3 == 0).ForEach(row => row.Parse())
        ),
        ["table"] = (
            [
                "ID,Numbers,,Target,,Target,n\n1,1,2,3,,4,5\nTotal,1,2,3",
                "| a | b |\n|--|--|\n| 1 2 3 | 300 |",
                "rank  tiles  target\n1  1 2 3  300",
                "S1;2001-02-03;1,2,3;300\nS2;2001-02-04;1,2,4;300",
                """{"a":{"nums":[1,2],"target":3},"puzzles":[[1,[2,3,4],5]]}""",
            ],
            text => FileTests.Read(Encoding.UTF8.GetBytes(text), map: text.Length % 3 == 0 ? "tiles=2..3,target=1" : null)
        ),
        ["log"] = (
            [
                "episode,date,round,puzzle\nEp. 7,Tue 4th March 25,R3,1 2 3 300\n,,6,1 2 4 5",
                """{"question":"1 2 3 -> 6","answer":[{"text":"1+2"},"3*2"]}""",
            ],
            text => _ = text.StartsWith('{') ? FileTests.Read(Encoding.UTF8.GetBytes(text), needsAnswer: true).Count : ReadLog(text)
        ),
        ["sheet"] = (
            [
                Xlsx.Row(1, "tiles", "target", "answer")
                    + Xlsx.Row(2, "1 2", " s='1'><v>3</v>", "><f>A2+2</f><v>3</v>")
                    + Xlsx.Row(3, " t='s'><v>0</v>"),
            ],
            text => FileTests.Read(new Xlsx { SharedTexts = "<si><t>1 3</t></si>" }.Of(text), needsAnswer: true)
        ),
        ["map"] = (["tiles=a..b+3,target=c", "answer=2"], text => FileTests.Read("a,b,c\n1,2,3"u8.ToArray(), needsAnswer: true, text)),
        ["sentence"] = (["Using the six numbers [31, 12, 20], write a sum that equals 1,023. Then stop."], text => PuzzleText.Parse(text)),
        ["reply"] = (
            [
                "<think>2 + 2</think>\n<answer>2 * 2</answer>",
                @"So $\boxed{\frac{50}{2} \times \left(2 + 4\right)}$",
                "Steps:\n2 + 2 = 4 (left: 4 50)\n**Answer:** 2 + 2 = 4\n\nThat is all.",
                "104. fifty times two is a hundred, plus quatre (10) (in time). Well done!",
            ],
            text => AnswerChecker.Check(new Puzzle([2, 2, 2, 4, 4, 50], 556), text)
        ),
    };

    public static int Rounds { get; } = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS"), out int asked) ? asked : 5_000;

    public static TheoryData<string> Names => [.. Parsers.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public Task No_input_crashes_or_hangs_a_parser(string name)
    {
        var dice = new Dice(7);
        return ParseAllAsync(name, Enumerable.Range(0, Rounds).Select(_ => Mutate(dice.Pick(Parsers[name].Samples), dice)));
    }

    /// <summary>A pattern that starts again at each place of a run would take minutes over one of these.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public Task No_long_run_of_one_thing_stalls_a_parser(string name)
    {
        var dice = new Dice(8);
        string WithRun(string piece)
        {
            string sample = dice.Pick(Parsers[name].Samples);
            return sample.Insert(
                dice.Next(sample.Length + 1),
                string.Concat(Enumerable.Repeat(piece, dice.Pick(RunLengths) / piece.Length))
            );
        }

        return ParseAllAsync(name, Enumerable.Range(0, Math.Max(1, Rounds / 5_000)).SelectMany(_ => Pieces.Concat(Runs)).Select(WithRun));
    }

    // The cap is far above what any input takes, so it stops a runaway and measures nothing.
    private static async Task ParseAllAsync(string name, IEnumerable<string> inputs)
    {
        string current = null;
        string Shown() => Regex.Replace(current ?? "", @"(.{1,12}?)\1{50,}", "<many of $1>", RegexOptions.Singleline);
        var parsing = Task.Run(() =>
        {
            foreach (string text in inputs)
            {
                current = text;
                if (Record.Exception(() => Parsers[name].Parse(text)) is { } error and not InputException)
                    Assert.Fail($"{Shown()}\n{error}");
            }
        });
        for (string before = ""; await Task.WhenAny(parsing, Task.Delay(CapForOneInput)) != parsing; before = current)
            Assert.False(ReferenceEquals(before, current), $"It stalls on {Shown()}");

        await parsing;
    }

    private static int ReadLog(string text)
    {
        var reader = new LogReader(new ReadOptions(Catalog.Standard, _ => { }), SolveRules.Standard);
        return reader.Read(() => new MemoryStream(Encoding.UTF8.GetBytes(text)), "log").Rows.Count;
    }

    private static string Mutate(string text, Dice dice)
    {
        for (int edits = dice.Next(1, 6); edits > 0; edits--)
        {
            int start = dice.Next(text.Length + 1),
                end = Math.Min(text.Length, start + dice.Next(dice.Pick(2, 9)));
            text =
                text[..start]
                + (
                    dice.Next(8) == 0
                        ? string.Concat(Enumerable.Repeat(text[start..end], dice.Pick(2, 5, 200)))
                        : dice.Pick(["", .. Pieces])
                )
                + text[end..];
        }

        return text;
    }
}
