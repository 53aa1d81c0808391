using System.Text.Json;
using CountdownDb.Files.Reading;
using CountdownDb.Queries;
using CountdownDb.Rules;
using Microsoft.Extensions.Primitives;

namespace CountdownDb.Web.Hosting;

/// <summary>One request, with its values by the names that the command line uses. An empty value counts as not given.</summary>
internal sealed class Call(HttpContext context, Services services, IFormCollection? form = null)
{
    private static readonly string[] Flags =
    [
        "random",
        "excel",
        .. Criterion.All.Where(criterion => criterion.Kind == CriterionKind.Flag).Select(criterion => criterion.Name),
    ];
    private static readonly string[] Lists = ["contains", "without", "lock", "columns"];

    public HttpContext Context => context;

    public Services Services => services;

    public Game Game =>
        field ??= GameChoice.Names.Any(name => Value(name) is not null)
            ? services.Settings.Catalog.Resolve(GameChoice.Read(Value))
            : services.Settings.Catalog.Standard;

    /// <summary>Values to assume where the request gives none.</summary>
    public Dictionary<string, string> Defaults { get; } = [];

    public string? this[string name] => Value(name);

    public string? Value(string name)
    {
        StringValues values = form?[name] ?? context.Request.Query[name];
        if (values.Count > 1 && !Lists.Contains(name))
            throw new InputException($"{name} is given {values.Count} times: give it once.");

        // A flag may stand bare, as in ?primes. In "ops=4+" the plus arrives as a space.
        string? text = values.Count == 0 ? Defaults.GetValueOrDefault(name) : values.ToString();
        return string.IsNullOrWhiteSpace(text) ? (text is not null && Flags.Contains(name) ? "true" : null)
            : text is [.., ' ']
            && Criterion.All.Any(criterion => criterion.Name == name && criterion.Kind == CriterionKind.Range)
            && text[..^1].All(char.IsAsciiDigit)
                ? $"{text[..^1]}+"
            : text;
    }

    public int? Number(string name, int least, int most) => Value(name) is { } text ? (int)Numbers.Parse(text, name, least, most) : null;

    /// <summary>A part of the path. The server leaves an escaped slash as it is.</summary>
    public string Route(string name) =>
        ((string)context.Request.RouteValues[name]!).Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);

    public async Task<JsonDocument> ReadJsonAsync() =>
        context.Request.HasJsonContentType()
            ? await JsonDocument.ParseAsync(context.Request.Body, JsonInput.Lenient, context.RequestAborted)
            : throw new RefusedException(StatusCodes.Status415UnsupportedMediaType, "Send the body as application/json.");

    /// <summary>Counts this request among the client's changes to the store.</summary>
    public void SpendChange() => Guard.Spend(services.Changes, context.Connection.RemoteIpAddress);

    public Task<TResult> SolveAsync<TResult>(Func<SearchControl, TResult> work, bool isLight = false) =>
        services.Live.RunAsync(context, isLight, work);
}
