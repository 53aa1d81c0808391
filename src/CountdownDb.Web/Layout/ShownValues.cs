using CountdownDb.Web.Hosting;
using Microsoft.Extensions.Primitives;

namespace CountdownDb.Web.Layout;

/// <summary>
/// Tells what the user has changed in a form. A control with an initial value sends that value beside its own. A saved value that was
/// left alone is dropped, so it cannot undo someone else's change. When a form is refused and shown again, what the user changed
/// stays, and every other control starts afresh.
/// </summary>
internal static class ShownValues
{
    private const string SavedPrefix = "was-";
    private const string SuggestedPrefix = "suggested-";

    /// <summary>Returns the name of the hidden field in which a control reports its initial value.</summary>
    public static string ReportName(Control control) => (control.IsSuggestion ? SuggestedPrefix : SavedPrefix) + control.Name;

    public static bool IsReport(string name) =>
        name.StartsWith(SavedPrefix, StringComparison.Ordinal) || name.StartsWith(SuggestedPrefix, StringComparison.Ordinal);

    /// <summary>Returns the text that a control shows.</summary>
    public static string TextOf(this RequestInput input, Control control)
    {
        if (control.Initial is null)
            return input[control.Name] ?? "";

        return input.Sent.Changed?.TryGetValue(control.Name, out StringValues typed) == true ? $"{typed}" : control.Initial;
    }

    /// <summary>Gives a request the form that was posted with it.</summary>
    public static void Receive(this SentValues sent, IFormCollection form)
    {
        sent.Form = WithoutUntouched(form, SavedPrefix);
        sent.Changed = WithoutUntouched(sent.Form, SuggestedPrefix);
    }

    /// <summary>
    /// Drops the fields that the user left as they were. A field that was emptied stays as empty text, even though a browser sends
    /// nothing for ticks that are all cleared.
    /// </summary>
    private static FormCollection WithoutUntouched(IFormCollection form, string prefix)
    {
        Dictionary<string, StringValues> fields = new(form, StringComparer.OrdinalIgnoreCase);
        foreach (string report in form.Keys.Where(key => key.StartsWith(prefix, StringComparison.Ordinal)))
        {
            string name = report[prefix.Length..];
            if ($"{form[name]}" == $"{form[report]}")
                fields.Remove(name);
            else
                fields.TryAdd(name, "");
        }

        return new FormCollection(fields, form.Files);
    }
}
