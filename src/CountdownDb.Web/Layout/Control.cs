namespace CountdownDb.Web.Layout;

/// <summary>A box, a tick or a list on a form. It is public only because components take it.</summary>
/// <param name="Name">The name that its value is sent under.</param>
/// <param name="Label">The words beside it.</param>
/// <param name="Example">What a box shows while it is empty.</param>
public sealed record Control(string Name, string Label, string Example = "")
{
    /// <summary>
    /// The value that the control starts with, if it edits something that is saved. The control both shows this value and reports it
    /// with the form, so the two cannot differ. A control that has none shows what the request sent under its name.
    /// </summary>
    internal string? Initial { get; private init; }

    /// <summary>Whether the initial value counts as the user's answer even if it is left as it is.</summary>
    internal bool IsSuggestion { get; private init; }

    /// <summary>Returns a control that shows a saved value, and changes nothing unless the user alters it.</summary>
    internal Control Editing(string saved) => this with { Initial = saved, IsSuggestion = false };

    /// <summary>Returns a control that shows a likely answer, which the user accepts by leaving it.</summary>
    internal Control Suggesting(string answer) => this with { Initial = answer, IsSuggestion = true };
}

internal static class Controls
{
    public static Control AsControl(this OptionInfo option) => new(option.Name, option.Label ?? option.Help, option.Example);
}
