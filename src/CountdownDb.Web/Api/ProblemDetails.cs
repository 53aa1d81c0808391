using System.Text.Json;
using CountdownDb.Web.Hosting;
using Microsoft.AspNetCore.WebUtilities;

namespace CountdownDb.Web.Api;

/// <summary>How the API writes a refusal: as problem details, by RFC 9457.</summary>
internal static class ProblemDetails
{
    public const string MediaType = "application/problem+json";

    public static JsonShape<Refusal> Shape { get; } =
        new JsonShape<Refusal>("Problem")
            .Text("type", _ => "about:blank")
            .Text("title", refusal => ReasonPhrases.GetReasonPhrase(refusal.Status))
            .Number("status", refusal => refusal.Status)
            .Text("detail", refusal => ApiVoice.Say(refusal.Said))
            .Text("code", CodeOf, $"One of {NamesOf<ProblemCode>()}, or else the status's name, such as not-found")
            .Text("option", OptionOf, "With bad-value, the parameter that has it, if that is known")
            .Text("reason", ReasonOf, $"One of {NamesOf<ProblemReason>()}, or else the same as the code");

    private static string CodeOf(Refusal refusal) =>
        refusal.Problem is { } code ? NameOf(code) : ReasonPhrases.GetReasonPhrase(refusal.Status).Replace(' ', '-').ToLowerInvariant();

    private static string ReasonOf(Refusal refusal) => refusal.Reason is { } reason ? NameOf(reason) : CodeOf(refusal);

    private static string? OptionOf(Refusal refusal) =>
        refusal.Problem == ProblemCode.BadValue ? refusal.Said.Values.OfType<OptionInfo>().FirstOrDefault()?.Name : null;

    private static string NamesOf<T>()
        where T : struct, Enum => string.Join(", ", Enum.GetValues<T>().Select(value => NameOf(value)));

    private static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
