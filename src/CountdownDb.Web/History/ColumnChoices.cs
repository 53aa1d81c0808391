using CountdownDb.App.History;
using CountdownDb.App.Options;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.History;

/// <summary>
/// Converts between the import page's lists and the column maps that they stand for. Each list sends nothing, or a choice such as
/// "tiles=Numbers". A sheet's fields end with its index, as in map-2, so that correcting one sheet leaves the others alone.
/// </summary>
internal static class ColumnChoices
{
    public const string Lists = "column";
    public const string Shown = "shown";
    public const string Map = "map";

    private static readonly string[] OptionalRoles = ["episode", "date", "round"];

    public static string Suffix(PreviewTable table) => table.Sheet is { } sheet ? $"-{sheet.At}" : "";

    public static string AsShown(PreviewTable table) =>
        string.Join(',', table.Columns.Where(column => column.Role is not null).Select(column => $"{column.Role}={column.Given}"));

    /// <summary>Returns the request's maps, keyed by field name.</summary>
    public static Dictionary<string, string?> Maps(RequestInput input) =>
        input.Sent.Names.Where(name => name.Split('-')[0] == Map).ToDictionary(name => name, name => input[name]);

    /// <summary>Returns a new map for each table whose lists the user has changed.</summary>
    public static Dictionary<string, string?> Changed(IFormCollection form) =>
        (
            from name in form.Keys
            where name.StartsWith(Shown, StringComparison.Ordinal)
            let suffix = name[Shown.Length..]
            let chosen = form[Lists + suffix]
                .Where(choice => choice?.Contains('=', StringComparison.Ordinal) == true)
                .Select(choice => choice!)
                .ToArray()
            where string.Join(',', chosen) != $"{form[name]}"
            select (Map + suffix, MapOf(chosen, $"{form[name]}".Split(','), isSheet: suffix.Length > 0))
        ).ToDictionary();

    public static ImportAired Import(RequestInput input, Workspace workspace)
    {
        Dictionary<int, GivenColumns> sheets = [];
        foreach ((string name, string? map) in Maps(input))
        {
            if (map is not null && int.TryParse(name.Split('-')[^1], out int index))
                sheets[index] = ReadingOptions.Map.Parse(map);
        }

        ImportAired import = new(workspace, HistoryOptions.ReadImport(input.Given));
        import.Options = import.Options with { SheetMaps = sheets };
        return import;
    }

    private static string? MapOf(string[] chosen, string[] shown, bool isSheet)
    {
        if (chosen.Length == 0)
            return isSheet ? $"tiles={GivenColumns.NoColumn}" : null;

        // Only tiles can be in several columns. For any other role, a column that has just been chosen replaces the old one.
        IEnumerable<string> Columns(IGrouping<string, string> role) =>
            (role.Key != "tiles" && role.Except(shown).Any() ? role.Except(shown) : role).Select(choice => choice.Split('=', 2)[1]);

        ILookup<string, string> byRole = chosen.ToLookup(choice => choice.Split('=')[0]);
        return string.Join(
            ',',
            [
                .. byRole.Select(role => $"{role.Key}={string.Join('+', Columns(role))}"),
                .. OptionalRoles.Where(role => !byRole.Contains(role)).Select(role => $"{role}={GivenColumns.NoColumn}"),
            ]
        );
    }
}
