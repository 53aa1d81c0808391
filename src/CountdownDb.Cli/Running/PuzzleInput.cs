using System.CommandLine;
using CountdownDb.App.Options;
using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Terminal;
using CountdownDb.Files;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Cli.Running;

/// <summary>The puzzles that a command is given: typed as its arguments, or in a file.</summary>
internal static class PuzzleInput
{
    private const string ArgumentName = "puzzle";

    public static IEnumerable<OptionInfo> Options =>
        [ReadingOptions.Target, InputOptions.Input, ReadingOptions.Map, InputOptions.Keep, .. GameOptions.TileRules];

    public static Argument<string[]> Argument() =>
        new(ArgumentName)
        {
            Description = "Tiles, or a whole puzzle such as \"3 6 25 50 75 100 -> 952\"",
            Arity = ArgumentArity.ZeroOrMore,
        };

    public static Argument<string[]> WholeArgument() =>
        new(ArgumentName) { Description = "A puzzle's id, or such as \"3 6 25 50 75 100 -> 952\"", Arity = ArgumentArity.ZeroOrMore };

    /// <summary>The options, with what was typed as the arguments standing for the option "puzzle" that other front ends have.</summary>
    public static OptionValues GivenWithPuzzle(this Session session) =>
        session.Given.With(EditOptions.Puzzle, Words(session) is { Length: > 0 } words ? string.Join(' ', words) : null);

    /// <summary>2 if any row was bad, even though the others were answered.</summary>
    public static int Outcome(int badRows) => badRows == 0 ? ExitCode.Done : ExitCode.BadInput;

    /// <summary>The typed puzzle, or null if a file was given.</summary>
    /// <param name="needsTarget">If it does not, a bare list may be all tiles, to be solved for every target.</param>
    public static TypedPuzzle? Typed(this Session session, SolvePuzzle solve, bool needsTarget = false)
    {
        string[] words = Words(session);
        if (session.Has(InputOptions.Input) == words.Length > 0)
            throw new InputException(
                $"Give either a puzzle, such as 3 6 25 50 75 100 --target 952, or --input FILE{(words.Length > 0 ? ", not both" : "")}."
            );
        if (words.Length == 0)
            return null;
        if (Array.Find<OptionInfo>([ReadingOptions.Map, InputOptions.Keep], session.Has) is { } option)
            throw new InputException($"{option.Bare} names the columns of a file: add --input FILE, or leave it out.");

        string text = string.Join(' ', words);
        int? target = session.Get(ReadingOptions.Target);
        TypedPuzzle typed = needsTarget ? PuzzleText.ParseFor(solve.Game, text, target) : PuzzleText.Parse(text, target);
        typed = typed with { Target = typed.Target ?? solve.Game.OnlyTarget };
        solve.Rules.For(typed.Tiles.Count).Check(typed.Tiles);
        if (!session.Has(ReadingOptions.Target) || !words.All(word => Numbers.TryParse(word, out _)))
            session.Say($"Read as {typed}.");
        return typed;
    }

    public static string TypedText(this Session session) => string.Join(' ', Words(session));

    public static PuzzleSource Source(this Session session, string path) =>
        path == "-" ? new("Standard input", session.Streams.OpenInput) : new(path, () => UserFile.OpenToRead(path));

    /// <summary>The file that --input names.</summary>
    public static AnswerFile InputFile(this Session session, bool needsAnswer = false) =>
        new(
            session.Workspace,
            InputOptions.ReadFile(session.Given, needsAnswer),
            session.Source(session.Get(InputOptions.Input)!),
            session.Cancellation
        )
        {
            Progress = done => session.Progress.Show($"{done:N0} answered. Ctrl-C stops."),
        };

    private static string[] Words(Session session)
    {
        string[] words = session.Parsed.GetValue<string[]>(ArgumentName) ?? [];
        if (Array.Find(words, word => word is ['-', '-', >= 'a' and <= 'z', ..]) is { } unknown)
            throw UsageError.Unknown(session.Parsed, unknown);

        return words;
    }
}
