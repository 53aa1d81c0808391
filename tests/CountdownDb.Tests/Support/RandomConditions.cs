using CountdownDb.Analysis;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.Support;

/// <summary>Writes conditions on some fields, with numbers that the table puzzles has. Brackets are rare, so that the order of operators matters.</summary>
internal sealed class RandomConditions(Dice dice, string[] fields, SqliteConnection sql)
{
    private readonly string[] _numbers = [.. fields.Except(["technique"])];

    public string Condition(int depth) =>
        dice.Next(depth <= 0 ? 1 : 6) switch
        {
            0 or 1 => Test(depth),
            2 => $"NOT {Bracketed(Condition(depth - 1))}",
            _ => $"{Bracketed(Condition(depth - 1))} {dice.Pick("AND", "or", "OR")} {Bracketed(Condition(depth - 1))}",
        };

    private string Test(int depth)
    {
        string field = dice.Pick(fields);
        string Value() => field == "technique" ? $"'{dice.Pick([.. Techniques.Names])}'" : $"{ValueOf(field) + dice.Pick(0, 0, 1, -1)}";
        string sign = dice.Pick("=", "<>", "!=", "<", "<=", ">", ">=");
        return dice.Next(field == "technique" ? 4 : 9) switch
        {
            8 => $"{Quantity(depth - 1)} IS {dice.Pick("", "NOT ")}NULL",
            0 => $"{field} {sign} {Value()}",
            1 => $"{Value()} {sign} {field}",
            2 => $"{field} {dice.Pick("", "NOT ")}BETWEEN {Value()} AND {Value()}",
            3 => $"{field} {dice.Pick("", "NOT ")}IN ({Value()}, {Value()}, {Value()})",
            4 => field,
            5 => $"{Quantity(depth)} {dice.Pick("", "NOT ")}IN ({Quantity(0)}, 1)",
            _ => $"{Quantity(depth)} {sign} {Quantity(depth - 1)}",
        };
    }

    // Only small numbers multiply, and a peak is only compared, so that nothing is refused as too large.
    public string Quantity(int depth) =>
        dice.Next(depth <= 0 ? 2 : 7) switch
        {
            0 => dice.Pick([.. _numbers.Except(["peak"])]),
            1 => $"{dice.Pick(0, 1, 2, 3, 25, 100)}",
            2 => $"({Condition(depth - 2)})",
            3 => $"-({Quantity(depth - 1)}) * {dice.Next(4)}",
            _ => $"{Bracketed(Quantity(depth - 1))} {dice.Pick("+", "-", "/", "%")} {Bracketed(Quantity(depth - 1))}",
        };

    private long ValueOf(string field) =>
        dice.Pick([.. sql.Query<long>($"SELECT DISTINCT {field} FROM puzzles WHERE {field} IS NOT NULL ORDER BY 1")]);

    private string Bracketed(string text) => dice.Next(3) == 0 ? $"({text})" : text;
}
