using CountdownDb.Notation;

namespace CountdownDb.Analysis;

/// <summary>Hints that give a method away a little at a time: the idea, then the last step, then the first.</summary>
internal static class Hints
{
    public static IReadOnlyList<string>? For(int target, RatedSolution? method)
    {
        if (method is null)
            return null;
        Expression solution = method.Expression;
        List<string> hints = solution.Value == (uint)target ? [] : [$"It cannot be made exactly: aim for {solution.Value}."];
        if (solution.Operations == 0)
            return [.. hints, "One of the tiles is the answer."];

        hints.Add(Idea(method.Technique));
        string[] steps = [.. ExpressionWriter.Steps(solution).Select(ExpressionWriter.ForPrint)];
        if (steps.Length > 1)
            hints.Add($"The last step is {steps[^1]}.");
        hints.Add(steps.Length > 1 ? $"Start with {steps[0]}." : $"One step is enough, with {solution.Left!.Value}.");
        return hints;
    }

    public static string Idea(Technique technique) =>
        technique switch
        {
            Technique.Add => "Adding and subtracting are enough.",
            Technique.MultiplyAdjust => "Multiply tiles to get close, then adjust.",
            Technique.AdjustMultiply => "Adjust a number before you multiply it.",
            Technique.TwoFactors => "Build two numbers, then multiply them.",
            Technique.Divide => "You will need to divide.",
            _ => "Climb well above the target, then divide back.",
        };
}
