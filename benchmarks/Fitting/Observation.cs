using System.Globalization;
using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Benchmarks.Fitting;

internal enum Part
{
    Fitted,

    /// <summary>Held out while the model's form is chosen, and fitted afterward.</summary>
    Choosing,
    HeldOut,
}

/// <summary>A puzzle, and what people made of it.</summary>
/// <param name="Solved">0 or 1 for a televised round, and a share of players for the 24 game.</param>
/// <param name="Method">The shape of a contestant's own solution.</param>
internal sealed record Observation(TileSet Tiles, int Target, double Solved, string? Method, Part Part, bool IsTelevised = true)
{
    /// <summary>Whole series are held out, since the release is judged on other series: every fourth in the file.</summary>
    public static Observation[] Broadcasts(string path) =>
        [
            .. Rows(path)
                .Select(row => new Observation(
                    TilesOf(row),
                    (int)Number(row["target"]),
                    Number(row["solved"]),
                    // The method of a round that nobody solved is the expert's.
                    row["solved"] == "1"
                    && row["method"].Length > 0
                        ? MethodShape.Of(row["method"])
                        : null,
                    PartOf((int)Number(row["series"]) / 2)
                )),
        ];

    public static Observation[] Game24(string path) =>
        [
            .. Rows(path)
                .OrderBy(TilesOf)
                .Select(
                    (row, at) =>
                        new Observation(
                            TilesOf(row),
                            (int)Number(row["target"]),
                            Number(row["solved_percent"]) / 100,
                            null,
                            PartOf(at),
                            IsTelevised: false
                        )
                ),
        ];

    public ValueAnalysis Analyse(DifficultyModel model) =>
        new Analyser(model).Analyse(Tiles, Target, new SolveRules { MinUsed = IsTelevised ? 1 : Tiles.Count });

    private static Part PartOf(int place) =>
        (place % 4) switch
        {
            3 => Part.HeldOut,
            1 => Part.Choosing,
            _ => Part.Fitted,
        };

    private static TileSet TilesOf(Dictionary<string, string> row) => TileSet.Of(TileSet.FromText(row["tiles"]).Items);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<Dictionary<string, string>> Rows(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary());
    }
}
