using CountdownDb.Notation;

namespace CountdownDb.Ratings.Model2;

/// <summary>Three hints, from least to most: a number to get to, how to reach it, and what is left.</summary>
internal static class WaypointHints
{
    public static IEnumerable<string> Toward(Expression method)
    {
        if (method.Operations == 1)
            return ["One step is enough.", $"Start with {method.Left!.Value}.", $"Then {Rest(method, method.Left)}."];

        Expression waypoint = Waypoint(method);
        List<Expression> links = Links(waypoint);
        Expression[] operands = [links[0].Left!, .. links.Select(link => link.Right!)];
        string working = string.Concat(links.Select(link => $" {ExpressionWriter.Symbol(link)} {link.Right!.Value}"));
        string[] made = [.. operands.Where(IsMade).Select(operand => $"{operand.Value} from {TilesOf(operand)}")];
        return
        [
            $"Get to {waypoint.Value}.",
            $"Reach it as {operands[0].Value}{ExpressionWriter.ForPrint(working)}.",
            $"{(made.Length > 0 ? $"Make {string.Join("; ", made)}. " : "")}Then {Rest(method, waypoint)}.",
        ];
    }

    private static bool IsMade(Expression term) => term.Operation != Operation.Tile;

    private static bool IsSum(Expression term) => term.Operation is Operation.Add or Operation.Subtract;

    /// <summary>The main term if it has to be made, and otherwise a made side of the last step.</summary>
    private static Expression Waypoint(Expression method) =>
        SpokenOrder.LastSum(method) is (var main, [_, ..]) && IsMade(main) ? main
        : IsMade(method.Left!) ? method.Left!
        : method.Right!;

    /// <summary>The steps of a term's own chain, first to last.</summary>
    private static List<Expression> Links(Expression term) =>
        IsMade(term.Left!) && IsSum(term.Left!) == IsSum(term) ? [.. Links(term.Left!), term] : [term];

    private static string Rest(Expression method, Expression waypoint)
    {
        if (waypoint == method.Right)
            return method.Operation switch
            {
                Operation.Add => $"add it to {method.Left!.Value}",
                Operation.Subtract => $"take it from {method.Left!.Value}",
                Operation.Multiply => $"multiply {method.Left!.Value} by it",
                _ => $"divide {method.Left!.Value} by it",
            };

        Expression[] others = [.. Links(method).SkipWhile(link => link.Left != waypoint).Select(link => link.Right!)];
        string from = others is [{ Operation: Operation.Tile }] ? "" : $", using {TilesOf(others)}";
        return method.Operation switch
        {
            Operation.Multiply => $"multiply by {method.Right!.Value}{from}",
            Operation.Divide => $"divide by {method.Right!.Value}{from}",
            _ when method.Value > waypoint.Value => $"add {method.Value - waypoint.Value}{from}",
            _ when method.Value < waypoint.Value => $"take away {waypoint.Value - method.Value}{from}",
            _ => $"use up {TilesOf(others)}",
        };
    }

    private static string TilesOf(params Expression[] terms)
    {
        UInt128[] tiles = [.. terms.SelectMany(Tiles).OrderDescending()];
        return tiles.Length == 1 ? $"{tiles[0]}" : $"{string.Join(", ", tiles[..^1])} and {tiles[^1]}";

        static IEnumerable<UInt128> Tiles(Expression term) => IsMade(term) ? [.. Tiles(term.Left!), .. Tiles(term.Right!)] : [term.Value];
    }
}
