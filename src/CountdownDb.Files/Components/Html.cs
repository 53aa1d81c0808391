using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace CountdownDb.Files.Components;

/// <summary>
/// Markup that is safe to send. It is made only from an interpolated string, whose holes are escaped unless they
/// are markup themselves, so a user's text cannot become a tag by an oversight.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder? _markup = new(literalLength + (8 * formattedCount));

    public static Html None => default;

    public static Html Of(Html markup) => markup;

    public static Html When(bool condition, Html markup) => condition ? markup : None;

    /// <summary>A list with each item in its own element.</summary>
    public static Html Items<TItem>(IEnumerable<TItem> items) => $"{items.Select(item => Of($"<li>{item}</li>"))}";

    public void AppendLiteral(string markup) => _markup!.Append(markup);

    public void AppendFormatted(Html markup) => _markup!.Append(markup._markup);

    public void AppendFormatted(IEnumerable<Html> pieces)
    {
        foreach (Html piece in pieces)
            AppendFormatted(piece);
    }

    public void AppendFormatted(object? value, string? format = null)
    {
        if (value is Html markup)
            AppendFormatted(markup);
        else
            _markup!.Append(
                Encoder.Encode(
                    (
                        value is IFormattable number
                            ? number.ToString(format, System.Globalization.CultureInfo.InvariantCulture)
                            : value?.ToString()
                    ) ?? ""
                )
            );
    }

    public override string ToString() => _markup?.ToString() ?? "";
}
