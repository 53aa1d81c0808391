using System.CommandLine;
using CountdownDb.Files;
using CountdownDb.Files.Reading;
using CountdownDb.Notation;
using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.Cli.Options;

/// <summary>The puzzles that a command is given: typed as its arguments, or in a file.</summary>
internal sealed class PuzzleInput(Session session)
{
    public const string FileDescription = "Plain lines, CSV, TSV, JSON, JSON Lines, xlsx or Parquet; - is standard input";

    private const string ArgumentName = "puzzle";

    private PuzzleReader? _reader;

    public int BadRows => _reader?.BadRows ?? 0;

    public int? Target => session["target"] is { } target ? PuzzleText.ParseTarget(target) : null;

    public SolveRules Rules => field ??= SolveRules.Read(session.Option, session.Game.Squares);

    /// <summary>2 if any row was bad, even though the others were answered.</summary>
    public int Outcome => BadRows == 0 ? ExitCode.Done : ExitCode.BadInput;

    public static Argument<string[]> Argument() =>
        new(ArgumentName)
        {
            Description = "Tiles, or a whole puzzle such as \"3 6 25 50 75 100 -> 952\"",
            Arity = ArgumentArity.ZeroOrMore,
        };

    public static IEnumerable<Option> Options() =>
        [
            CommonOptions.Text("target", "N", "The number to make"),
            CommonOptions.Text("input", "FILE", FileDescription),
            MapOption(),
            CommonOptions.Text("min-used", "N", "Use at least this many tiles"),
            CommonOptions.Text("max-used", "N", "Use at most this many tiles"),
            CommonOptions.Repeated("lock", "TILE", "A tile that must be used"),
        ];

    public static Option MapOption() =>
        CommonOptions.Text(
            "map",
            "tiles=COL,target=COL,answer=COL",
            "Which of the file's columns hold what, by name or by position from 1"
        );

    /// <summary>The typed puzzle, or null if a file was given.</summary>
    public TypedPuzzle? Typed()
    {
        string[] words = session.Parsed.GetValue<string[]>(ArgumentName) ?? [];
        if (Array.Find(words, word => word is ['-', '-', >= 'a' and <= 'z', ..]) is { } unknown)
            throw UsageError.Unknown(session.Parsed, unknown);
        if (session.Has("input") == words.Length > 0)
            throw new InputException(
                $"Give either a puzzle, such as 3 6 25 50 75 100 --target 952, or --input FILE{(words.Length > 0 ? ", not both" : "")}."
            );
        if (words.Length == 0)
            return null;
        if (session.Has("map"))
            throw new InputException("--map names the columns of a file: add --input FILE, or leave it out.");

        TypedPuzzle typed = PuzzleText.Parse(string.Join(' ', words), Target);
        Rules.Check(typed.Tiles);
        if (!session.Has("target") || !words.All(word => Numbers.TryParse(word, out _)))
            session.Say($"Read as {typed}.");
        return typed;
    }

    /// <summary>The good rows of a file. Each bad one is reported with its place, and counted.</summary>
    public IEnumerable<(InputRow Row, Puzzle Puzzle)> Rows(string path, bool needsAnswer = false)
    {
        ReadOptions options = new(session.Game, session.Say)
        {
            Map = GivenColumns.Parse(session["map"]),
            Target = Target,
            NeedsAnswer = needsAnswer,
        };
        _reader = new PuzzleReader(options, Rules);
        return path == "-"
            ? _reader.Read(session.Streams.OpenInput, "Standard input")
            : _reader.Read(() => UserFile.OpenToRead(path), path);
    }

    /// <summary>Solves a batch of rows at a time, on all threads, and keeps their order.</summary>
    public IEnumerable<Cell[]> Map(
        IEnumerable<(InputRow Row, Puzzle Puzzle)> rows,
        Func<InputRow, PuzzleRecord, IEnumerable<Cell[]>> answer
    )
    {
        using SearchControl threads = new(session.Settings.Threads, TimeSpan.MaxValue, session.Cancellation);
        PuzzleBatch puzzles = new(Rules);
        long done = 0;
        foreach (
            Cell[][] batch in threads.Map(Batches(rows), (batch, cancellation) =>
                puzzles
                    .Prepare(batch.ConvertAll(row => row.Puzzle), cancellation)
                    .SelectMany((puzzle, at) => answer(batch[at].Row, puzzle))
                    .ToArray()
            )
        )
        {
            session.Progress.Show($"{done += batch.Length:N0} answered. Ctrl-C stops.");
            foreach (Cell[] cells in batch)
                yield return cells;
        }
    }

    private IEnumerable<List<(InputRow Row, Puzzle Puzzle)>> Batches(IEnumerable<(InputRow Row, Puzzle Puzzle)> rows)
    {
        const int MostWork = 4_096;
        List<(InputRow, Puzzle)> batch = [];
        int work = 0,
            allowed = 64;
        foreach ((InputRow row, Puzzle puzzle) in rows)
        {
            batch.Add((row, puzzle));
            work += Rules.HasSquares || session.Has("all") ? 64 : 1 << Math.Max(0, 3 * (puzzle.Set.Count - 6));
            if (work < allowed)
                continue;
            yield return batch;
            (batch, work, allowed) = ([], 0, Math.Min(MostWork, allowed * 2));
        }

        yield return batch;
    }
}
