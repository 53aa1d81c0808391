using CountdownDb.Analysis;
using CountdownDb.Notation;

namespace CountdownDb.Ratings.Model1;

/// <summary>Model 1's hints: the idea, then the last step, then the first.</summary>
internal static class FirstHints
{
    public static IEnumerable<string> Toward(RatedSolution method)
    {
        string[] steps = [.. ExpressionWriter.Steps(method.Expression).Select(ExpressionWriter.ForPrint)];
        if (steps.Length > 1)
            return [Idea(method.Technique), $"The last step is {steps[^1]}.", $"Start with {steps[0]}."];

        return [Idea(method.Technique), $"One step is enough, with {method.Expression.LeftOperand.Value}."];
    }

    private static string Idea(Technique technique) =>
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
