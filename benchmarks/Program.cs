using System.Globalization;
using CountdownDb.Benchmarks;
using CountdownDb.Benchmarks.Fitting;

switch (args)
{
    case ["algorithms", .. var yardstick]:
        AlgorithmTable.Print(Yardstick.From(yardstick));
        return 0;
    case ["engine", .. var yardstick]:
        EngineTable.Print(Yardstick.From(yardstick));
        return 0;
    case ["commands", .. var programs, "--only", var text] when programs.Length is 1 or 2:
        CommandTable.Print(programs, only: text);
        return 0;
    case ["commands", .. var programs] when programs.Length is 1 or 2:
        CommandTable.Print(programs, only: "");
        return 0;
    case ["rules", var program]:
        RulesTable.Print(program);
        return 0;
    case ["edits", .. var programs] when programs.Length is 1 or 2:
        EditTable.Print(programs);
        return 0;
    case ["ratings", var program, var baseline]:
        RatingTable.Print(program, baseline);
        return 0;
    case ["extending", var program]:
        EditTable.PrintExtension(program);
        return 0;
    case ["service", var program]:
        await ServiceTable.PrintAsync(program);
        return 0;
    case ["counts", var program, var duckDb]:
        CountTable.Print(program, duckDb);
        return 0;
    case ["link", var port, var milliseconds]:
        await SlowLink.RunAsync(int.Parse(port, CultureInfo.InvariantCulture), int.Parse(milliseconds, CultureInfo.InvariantCulture));
        return 0;
    case ["blocks", var file]:
        ExtendedBlocks.Count(file);
        return 0;
    case ["fit", var broadcasts, var game24, .. var flags] when flags is [] or ["--choose"] or ["--write"]:
        DifficultyFit.Run(broadcasts, game24, isChoosing: flags is ["--choose"], writes: flags is ["--write"]);
        return 0;
    default:
        Console.Error.WriteLine(
            """
            usage: dotnet run -c Release --project benchmarks -- WHAT
              algorithms [YARDSTICK]  the published algorithms beside the engine, for 6, 7 and 8 tiles
              engine [YARDSTICK]      the engine on one thread, from the standard game to twelve tiles
              commands PROGRAM [BASELINE] [--only TEXT]
                                      whole commands of an installed countdowndb, or those that have some text
              rules PROGRAM           packs and worksheets under other rules
              edits PROGRAM [BASELINE]
                                      a change to a pack, with no history and with a long one
              ratings PROGRAM BASELINE
                                      builds with ratings, and a search for puzzles like another
              extending PROGRAM       a week more for a new daily pack, and for one of ten years
              service PROGRAM         the HTTP service of an installed countdowndb, under load on loopback
              counts PROGRAM DUCKDB   counts and measures in the service, beside DuckDB's command-line program
              link PORT MILLISECONDS  prints a new port, which leads to PORT on loopback with that round trip
              blocks FILE             counts `extended` a block at a time into a CSV file, and resumes from what it holds
              fit BROADCASTS GAME24   fits the difficulty model to two CSV files, and measures it on rounds not fitted
                --choose              leaves those rounds unseen, and measures on a part of the others
                --write               rewrites the weights and the chart, from the root of the repository
            BASELINE is another build, such as the last release, which takes turns with PROGRAM.
            YARDSTICK is a compiled native sweep to time in the same run.
            """
        );
        return 2;
}
