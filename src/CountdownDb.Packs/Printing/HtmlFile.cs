using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace CountdownDb.Packs.Printing;

/// <summary>A page in one file, with its styles inside it and a policy that lets it fetch and run nothing.</summary>
internal static class HtmlFile
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>The styles that saved pages and the service's pages share.</summary>
    public static string Styles { get; } = ReadStyles();

    public static string Escape(object? text) => Encoder.Encode($"{text}");

    public static void Write(Stream output, string title, Action<TextWriter> body)
    {
        using StreamWriter html = new(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        html.WriteLine($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(title)}</title>
            <style>{Styles}</style>
            </head>
            <body><main>
            <h1>{Escape(title)}</h1>
            """);
        body(html);
        html.WriteLine("</main></body></html>");
    }

    private static string ReadStyles()
    {
        using StreamReader styles = new(typeof(HtmlFile).Assembly.GetManifestResourceStream("base.css")!);
        return styles.ReadToEnd();
    }
}
