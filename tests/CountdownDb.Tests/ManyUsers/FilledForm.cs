using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace CountdownDb.Tests.ManyUsers;

/// <summary>A form as a user has filled it in at random, with what a browser would send for it.</summary>
internal sealed class FilledForm
{
    // For each kind of box, by the start of its name: some good answers and a typo. Other boxes are left as they are.
    private static readonly (string Name, string[] Answers)[] Answers =
    [
        ("puzzle", ["25 3 1 2 -> 81", "25 2 1 3 -> 81", "25 1 7 9 -> 77", "1 2 7 9 -> 64", "25 1 oops", "25 1 2 oops"]),
        ("name", ["north", "south", "east", ""]),
        ("title", ["Heats", "Semi-final", "Final"]),
        ("first-episode", ["10", "20", "ten"]),
        ("first-date", ["2027-01-04", "2027-01-05", "2027-02-01"]),
        ("skip", ["2027-01-05", "2027-02-02", "", "soon"]),
        ("declared-", ["60", "120", "250", "", "sixty"]),
        ("working-", ["1 + 2", "(("]),
        ("points", ["3", "9", ""]),
        ("tiles", ["25 1 7 9", "100 3 7 9 -> 109", "some"]),
        ("save", ["mine", "ours", ""]),
    ];

    private readonly List<KeyValuePair<string, string>> _values = [];

    public FilledForm(IHtmlFormElement form, Dice dice)
    {
        Action = form.GetAttribute("action");

        // A form that makes something new may offer games that take seconds to draw from, so its lists are left alone.
        EditsSaved = form.QuerySelector("[name=revision]") is not null;
        foreach (IElement control in form.QuerySelectorAll("input[name], select[name], textarea[name]"))
        {
            string name = control.GetAttribute("name");
            string other = dice.Next(3) == 0 || name == "puzzle" ? OtherAnswer(control, dice) : ShownBy(control);
            if (other != ShownBy(control))
                Touched.Add(name);
            if (other is not null)
                _values.Add(new(name, other));
        }

        IElement[] buttons = [.. form.QuerySelectorAll("button:not([disabled])")];
        if (buttons.Length > 0 && dice.Pick(buttons) is var button && button.GetAttribute("name") is { } pressed)
            _values.Add(new(pressed, button.GetAttribute("value")));
    }

    public string Action { get; }

    /// <summary>Whether it changes a pack or a game that it names a revision of.</summary>
    public bool EditsSaved { get; }

    /// <summary>The names of the controls that the user changed.</summary>
    public HashSet<string> Touched { get; } = [];

    /// <summary>What was sent under a name, with ticks joined by commas.</summary>
    public string this[string name] => string.Join(',', _values.Where(pair => pair.Key == name).Select(pair => pair.Value));

    /// <summary>What a form's control shows as it is drawn, with ticks joined by commas.</summary>
    public static string ShownIn(IHtmlFormElement form, string name) =>
        string.Join(',', form.QuerySelectorAll($"[name='{name}']").Select(ShownBy).OfType<string>());

    public HttpContent Content() => new FormUrlEncodedContent(_values);

    public override string ToString() =>
        $"{Action} {string.Join(' ', _values.Where(pair => pair.Key != "form-secret").Select(pair => $"{pair.Key}='{pair.Value}'"))}";

    /// <summary>Null for a tick that is clear.</summary>
    private static string ShownBy(IElement control) =>
        control switch
        {
            IHtmlInputElement { Type: "checkbox" or "radio" } tick => tick.IsChecked ? tick.Value : null,
            IHtmlSelectElement list => list.Options.OrderByDescending(option => option.IsSelected).FirstOrDefault()?.Value,
            IHtmlTextAreaElement area => area.Value,
            _ => control.GetAttribute("value") ?? "",
        };

    private string OtherAnswer(IElement control, Dice dice) =>
        control switch
        {
            IHtmlSelectElement list when EditsSaved => dice.Pick([.. list.Options]).Value,
            IHtmlInputElement { Type: "checkbox" } tick when EditsSaved && dice.Next(4) == 0 => tick.IsChecked ? null : tick.Value,
            IHtmlInputElement { Type: "text" or "date" or "number" } box when AnswersFor(box.Name) is { } answers => dice.Pick(answers),
            _ => ShownBy(control),
        };

    private static string[] AnswersFor(string box) =>
        Array.Find(Answers, kind => box.StartsWith(kind.Name, StringComparison.Ordinal)).Answers;
}
