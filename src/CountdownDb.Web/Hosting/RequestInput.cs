using System.Text.Json;
using CountdownDb.App.Setup;
using CountdownDb.Files.Reading.Json;
using CountdownDb.Rules;
using Microsoft.AspNetCore.Http.Features;

namespace CountdownDb.Web.Hosting;

/// <summary>What one request has sent: its path, its values and its body.</summary>
internal sealed class RequestInput(HttpContext context)
{
    public HttpContext Context => context;

    public SentValues Sent { get; } = new(context.Request.Query);

    /// <summary>The same values, as options.</summary>
    public OptionValues Given => field ??= new OptionValues(option => Sent[option.Name]);

    /// <summary>Why the form that came with this request was turned down, once its page is being drawn again.</summary>
    public Exception? Failure { get; set; }

    public bool HasBody => context.Features.GetRequiredFeature<IHttpRequestBodyDetectionFeature>().CanHaveBody;

    /// <summary>Returns the text that was sent under a name. It is for values that only a page has, such as which tab is open.</summary>
    public string? this[string name] => Sent[name];

    /// <summary>Returns a number that only a page has, or null if it was not sent.</summary>
    public int? Number(string name, int min, int max) => Sent[name] is { } text ? (int)Numbers.Parse(text, name, min, max) : null;

    /// <summary>Returns the segment of the path that has a name in the route.</summary>
    public string Route(string name)
    {
        string decoded = $"{context.Request.RouteValues[name]}";
        if (!decoded.Contains('%', StringComparison.Ordinal))
            return decoded;

        // The server's decoding makes %2F and %252F alike, so such a segment is read from the address as it was sent.
        string[] decodedSegments = $"{context.Request.Path.Value}".Split('/');
        string[] sentSegments = context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0].Split('/');
        int index = Array.LastIndexOf(decodedSegments, decoded);
        int fromEnd = decodedSegments.Length - index;
        return index >= 0 && fromEnd <= sentSegments.Length ? Uri.UnescapeDataString(sentSegments[^fromEnd]) : decoded;
    }

    public async Task<JsonDocument> ReadJsonAsync()
    {
        if (!context.Request.HasJsonContentType())
            throw new RefusedException(StatusCodes.Status415UnsupportedMediaType, "Send the body as application/json.");

        return await JsonDocument.ParseAsync(context.Request.Body, JsonValues.Lenient, context.RequestAborted);
    }
}

internal static class RequestedGame
{
    /// <summary>Returns the game that a request chooses. A part stands for its game.</summary>
    public static Game GameOf(this Workspace workspace, RequestInput input) => workspace.LatestRated(GameOptions.Read(input.Given));
}
