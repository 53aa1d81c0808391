using CountdownDb.App.Puzzles;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Rules;

namespace CountdownDb.App.Options;

/// <summary>The options that give puzzles and answers.</summary>
internal static class InputOptions
{
    public const string FileKinds = "Plain lines, CSV, TSV, JSON, JSON Lines, xlsx or Parquet; - is standard input";

    public static OptionInfo<string> Input { get; } = OptionInfo.Text("input", "FILE", FileKinds);

    public static OptionInfo<string[]> Keep { get; } =
        new("keep", "COL,COL", "Copy these columns of the file to the output", (text, _) =>
            [.. text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct()]
        )
        {
            Repeats = true,
        };

    public static OptionInfo<string> Answer { get; } =
        OptionInfo.Text("answer", "TEXT", "An expression, steps or a running total; give one for each contestant") with
        {
            Repeats = true,
        };

    public static AnswerRequest ReadFile(OptionValues given, bool needsAnswer) =>
        new(GameOptions.ReadRules(given), ReadingOptions.Read(given), given.Get(Keep) ?? [], needsAnswer);
}
