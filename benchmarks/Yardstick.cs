using CountdownDb.Rules;

namespace CountdownDb.Benchmarks;

/// <summary>A native one-thread sweep of six-tile sets over 101..999. It takes tiles as VALUExCOPIES, and prints "solved N".</summary>
internal sealed class Yardstick(string program)
{
    public static Yardstick? From(string[] arguments) => arguments is [var program] ? new Yardstick(program) : null;

    public double Seconds(Game game, long solvable)
    {
        string output = "";
        double seconds = Measure.Seconds(() =>
            output = Measure.Run(program, game.Pool.Values.Zip(game.Pool.Copies, (tile, copies) => $"{tile}x{copies}"))
        );
        Measure.Require(output.Contains($"solved {solvable} ", StringComparison.Ordinal), "the yardstick and the engine differ");
        return seconds;
    }
}
