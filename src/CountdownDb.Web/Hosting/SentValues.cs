using CountdownDb.App.Options;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Calendars;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;
using Microsoft.Extensions.Primitives;

namespace CountdownDb.Web.Hosting;

/// <summary>The text values of a request's address or form. An empty value counts as not given.</summary>
internal sealed class SentValues(IQueryCollection query)
{
    // The options that an address spells in a special way. A form's ticks send operators and columns several times.
    private static readonly Dictionary<string, OptionInfo> Known = new OptionInfo[]
    {
        GameOptions.Operators with
        {
            Repeats = true,
        },
        OutputOptions.Columns with
        {
            Repeats = true,
        },
        GameOptions.Fractions,
        GameOptions.Lock,
        SearchOptions.Random,
        OutputOptions.Excel,
        ExportOptions.Episodes,
        ExportOptions.NoBackground,
        HistoryOptions.Preview,
        NumberingOptions.Days,
    }
        .Concat(CriterionOptions.All)
        .ToDictionary(option => option.Name);

    /// <summary>The form that was posted to a page. Its values then stand in for the address's.</summary>
    public IFormCollection? Form { get; set; }

    /// <summary>The posted form without the suggestions that the user left as they were.</summary>
    public IFormCollection? Changed { get; set; }

    /// <summary>Values to assume where the request gives none.</summary>
    public Dictionary<string, string> Defaults { get; } = [];

    public IEnumerable<string> Names => Form?.Keys ?? query.Keys;

    public string? this[string name]
    {
        get
        {
            OptionInfo? option = Known.GetValueOrDefault(name);
            StringValues values = Form?[name] ?? query[name];
            if (values.Count > 1 && option is not { Repeats: true })
                throw new InputException($"{option ?? (object)name} is given {values.Count} times: give it once.");

            string? text =
                values.Count == 0 ? Defaults.GetValueOrDefault(name) : string.Join(option?.Separator ?? ',', (IEnumerable<string?>)values);
            return AddressText.Read(option, text);
        }
    }

    /// <summary>Returns a form's field. If the user has emptied it, that is empty text and not null.</summary>
    public string? EvenIfEmptied(OptionInfo option) => this[option.Name] ?? (Form?.ContainsKey(option.Name) == true ? "" : null);
}
