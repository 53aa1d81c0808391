using CountdownDb.Notation;

namespace CountdownDb.Ratings.Model2;

/// <summary>Three hints, from least to most: a number to get to, how to reach it, and what is left.</summary>
internal static class WaypointHints
{
    public static IEnumerable<string> Toward(Expression method)
    {
        if (method.Operations == 1)
            return ["One step is enough.", $"Start with {method.LeftOperand.Value}.", $"Then {Rest(method, method.LeftOperand)}."];

        Expression waypoint = Waypoint(method);
        List<Expression> links = Links(waypoint);
        Expression[] operands = [links[0].LeftOperand, .. links.Select(link => link.RightOperand)];
        string working = string.Concat(links.Select(link => $" {ExpressionWriter.GetSign(link)} {link.RightOperand.Value}"));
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

    /// <summary>Returns the main term if it has to be made, and otherwise a side of the last step that has to be made.</summary>
    private static Expression Waypoint(Expression method)
    {
        if (SpokenOrder.LastSum(method) is (var main, [_, ..]) && IsMade(main))
            return main;
        if (IsMade(method.LeftOperand))
            return method.LeftOperand;

        return method.RightOperand;
    }

    /// <summary>The steps of a term's own chain, first to last.</summary>
    private static List<Expression> Links(Expression term) =>
        IsMade(term.LeftOperand) && IsSum(term.LeftOperand) == IsSum(term) ? [.. Links(term.LeftOperand), term] : [term];

    private static string Rest(Expression method, Expression waypoint)
    {
        if (waypoint == method.Right)
            return method.Operation switch
            {
                Operation.Add => $"add it to {method.LeftOperand.Value}",
                Operation.Subtract => $"take it from {method.LeftOperand.Value}",
                Operation.Multiply => $"multiply {method.LeftOperand.Value} by it",
                _ => $"divide {method.LeftOperand.Value} by it",
            };

        Expression[] others = [.. Links(method).SkipWhile(link => link.Left != waypoint).Select(link => link.RightOperand)];
        string from = others is [{ Operation: Operation.Tile }] ? "" : $", using {TilesOf(others)}";
        return method.Operation switch
        {
            Operation.Multiply => $"multiply by {method.RightOperand.Value}{from}",
            Operation.Divide => $"divide by {method.RightOperand.Value}{from}",
            _ when method.Value > waypoint.Value => $"add {method.Value - waypoint.Value}{from}",
            _ when method.Value < waypoint.Value => $"take away {waypoint.Value - method.Value}{from}",
            _ => $"use up {TilesOf(others)}",
        };
    }

    private static string TilesOf(params Expression[] terms)
    {
        UInt128[] tiles = [.. terms.SelectMany(Tiles).OrderDescending()];
        return tiles.Length == 1 ? $"{tiles[0]}" : $"{string.Join(", ", tiles[..^1])} and {tiles[^1]}";

        static IEnumerable<UInt128> Tiles(Expression term) =>
            IsMade(term) ? [.. Tiles(term.LeftOperand), .. Tiles(term.RightOperand)] : [term.Value];
    }
}
