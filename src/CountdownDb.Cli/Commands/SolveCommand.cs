using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Running;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Writing;
using CountdownDb.Notation;
using CountdownDb.Queries.Answers;
using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;
using CountdownDb.Tables;

namespace CountdownDb.Cli.Commands;

internal sealed class SolveCommand : ToolCommand
{
    private static readonly OptionInfo AllSolutions = OptionInfo.Flag("all", "List every distinct solution, easiest first");

    private static readonly OutputFormat[] Formats = [.. OutputFormats.Rows, OutputFormat.Svg];

    public SolveCommand()
        : base("solve", "Solve a puzzle, a file of puzzles, or every target from one set of tiles.")
    {
        Arguments.Add(PuzzleInput.Argument());
        Takes([
            .. PuzzleInput.Options,
            AllSolutions,
            .. GameOptions.All,
            GameOptions.Model,
            .. OutputOptions.For(Formats),
            ExportOptions.NoBackground,
        ]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "solve 3 6 25 50 75 100 --target 952",
            "solve \"4L 7 2 -> 861\" --all",
            "solve 1 3 7 10 25 50",
            "solve 3-6-25-50-75-100:952 --out board.svg",
            "solve 1 3 4 8 --target 24 --min-used 4 --columns expression,difficulty,hints",
        ];

    public override int Run(Session session)
    {
        SolvePuzzle solve = SolvePuzzle.From(session.Workspace, GameOptions.ReadRules(session.Given));
        bool listsAll = session.Has(AllSolutions);
        var solutionFields = listsAll ? SolutionRecord.Fields.Pick(session.Columns ?? SolutionRecord.DefaultFields) : [];
        IReadOnlyList<Field<PuzzleRecord>> fields =
            listsAll ? []
            : session.Columns is { } columns ? PuzzleFields.List.Pick(columns)
            : [.. PuzzleFields.Basic, PuzzleFields.Expression, PuzzleFields.Steps];
        TypedPuzzle? typed = session.Typed(solve);
        using Destination destination = new(session, Formats);
        if (destination.Format == OutputFormat.Svg)
            return WritePicture(session, destination, typed);
        if (typed is null)
        {
            AnswerFile file = session.InputFile();
            destination.WriteCells(
                file.Headings(listsAll ? solutionFields : fields),
                listsAll ? file.ListSolutions(solutionFields) : file.Solve(fields)
            );
            return PuzzleInput.Outcome(file.BadRows);
        }

        bool showsAnalysis = fields.Any(PuzzleFields.IsAnalysed);
        IEnumerable<PuzzleRecord> puzzles = typed.Target is { } target
            ? [solve.Solve(new Puzzle(typed.Tiles, target), session.Cancellation)]
            : solve.SolveEach(typed.Tiles, solve.Game.Targets, showsAnalysis, session.Cancellation);
        if (listsAll)
            WriteAll(destination, solutionFields, puzzles.SelectMany(SolutionRecord.Of), typed.Target is not null);
        else if (!destination.WantsProse)
            destination.WritePuzzles(fields, puzzles, areUnsolved: typed.Target is null);
        else if (typed.Target is null)
            destination.WriteText(text => RangeMap.Write(text, puzzles));
        else
            destination.WriteText(text => Describe(text, puzzles.Single()));
        return ExitCode.Done;
    }

    private static int WritePicture(Session session, Destination destination, TypedPuzzle? typed)
    {
        if (typed?.Target is not { } target || session.Has(AllSolutions) || session.Columns is not null)
            throw new InputException(
                "A picture is the board of one puzzle, with no answer: give its tiles and its target, and no --all or --columns."
            );
        int[] dealt = DealtOrder.AsTyped(new Puzzle(typed.Tiles, target), session.TypedText());
        destination.Write(stream => BoardPicture.Write(stream, dealt, target, !session.Has(ExportOptions.NoBackground)));
        return ExitCode.Done;
    }

    private static void WriteAll(
        Destination destination,
        IReadOnlyList<Field<SolutionRecord>> fields,
        IEnumerable<SolutionRecord> solutions,
        bool isOnePuzzle
    ) =>
        destination.WriteRows(
            destination.WantsProse
                ? SolutionRecord.Fields.Pick($"{(isOnePuzzle ? "" : "target,")}rank,nearest,expression,operations,technique")
                : fields,
            solutions
        );

    private static void Describe(TextWriter text, PuzzleRecord puzzle)
    {
        Expression best = puzzle.Simplest;
        string steps = best.Operations switch
        {
            0 => "as a bare tile",
            1 => "in 1 step",
            var count => $"in {count} steps",
        };
        text.WriteLine(
            puzzle.Distance == 0
                ? $"{puzzle.Target} can be made from {puzzle.Tiles}, {steps}."
                : $"{puzzle.Target} cannot be made from {puzzle.Tiles}. The nearest is {puzzle.Nearest}, {puzzle.Distance} away, {steps}."
        );
        text.WriteLine($"\n  {best} = {best.Value}\n");
        foreach (string step in ExpressionWriter.Steps(best))
            text.WriteLine($"  {step}");
    }
}
