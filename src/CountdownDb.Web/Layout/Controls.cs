using CountdownDb.Files.Components;
using CountdownDb.Rules;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Layout;

/// <summary>Labelled form controls that show the request's own values, and plain tables.</summary>
internal static class Controls
{
    public static Html Secret(Call call) => Hidden(PageRoutes.SecretField, call.Services.FormSecret);

    public static Html Hidden(string name, object? value) =>
        Html.When(value is not null, $"""<input type="hidden" name="{name}" value="{value}">""");

    /// <summary>Carries values that the page has no control for on to the next request.</summary>
    public static Html Kept(Call call, IEnumerable<string> names) => $"{names.Select(name => Hidden(name, call[name]))}";

    public static Html Text(Call call, string name, string label, string example = "") =>
        $"""<label>{label}<input name="{name}" value="{call[name]}" placeholder="{example}" autocomplete="off"></label>""";

    public static Html Tick(Call call, string name, string label) =>
        $"""<label class="tick"><input type="checkbox" name="{name}" value="true"{Html.When(call[name] == "true", $" checked")}> {label}</label>""";

    /// <summary>A value from the address that is not on the list is added to it, so that no criterion is hidden.</summary>
    public static Html Choice(Call call, string name, string label, IEnumerable<(string Value, string Text)> options)
    {
        string chosen = call[name] ?? "";
        IEnumerable<(string Value, string Text)> all =
            chosen == "" || options.Any(option => option.Value == chosen) ? options : [.. options, (chosen, chosen)];
        return $"""
            <div class="field"><label for="{name}">{label}</label><select id="{name}" name="{name}">{all.Select(option =>
                Html.Of($"<option value=\"{option.Value}\"{Html.When(option.Value == chosen, $" selected")}>{option.Text}</option>"))}</select></div>
            """;
    }

    public static IEnumerable<(string, string)> AnyOr(params IEnumerable<string> values) =>
        [("", "any"), .. values.Select(value => (value, value))];

    public static Html Game(Call call, string unchosen = GameCatalog.StandardName) =>
        Choice(
            call,
            "game",
            "Game",
            [
                ("", unchosen),
                .. call.Services.Settings.Catalog.Games.Where(game => game.Name != unchosen).Select(game => (game.Name, game.Name)),
            ]
        );

    public static Html Alert(string? message) => Html.When(message is not null, $"""<p class="warning" role="alert">{message}</p>""");

    public static Html Table(string name, string[] headings, IEnumerable<object?[]> rows) =>
        $"""
            <div class="wide" tabindex="0" role="group" aria-label="{name}"><table><tr>{headings.Select(heading =>
                Html.Of($"<th scope=\"col\">{heading}</th>")
            )}</tr>
            {rows.Select(row => Html.Of($"<tr>{row.Select(cell => Html.Of($"<td>{cell}</td>"))}</tr>\n"))}</table></div>
            """;

    /// <summary>A link to a path, with those of the values that are given.</summary>
    public static string Link(string path, params IEnumerable<(string Name, string? Value)> values) =>
        path + QueryString.Create(values.Where(pair => pair.Value is not null).Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));

    public static IEnumerable<(string, string?)> Values(Call call, IEnumerable<string> names) => names.Select(name => (name, call[name]));
}
