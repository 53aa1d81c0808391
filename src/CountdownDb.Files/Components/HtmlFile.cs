using System.Text;

namespace CountdownDb.Files.Components;

/// <summary>A page in one file, with its styles inside it and a policy that lets it fetch and run nothing.</summary>
internal static class HtmlFile
{
    /// <summary>The styles that saved pages and the service's pages share.</summary>
    public static string Styles { get; } = ReadStyles();

    public static void Write(Stream output, string title, Html body) =>
        output.Write(
            Encoding.UTF8.GetBytes(
                $"""
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                {Html.Of($"<title>{title}</title>")}
                <style>{Styles}</style>
                </head>
                <body><main>
                {Html.Of($"<h1>{title}</h1>\n{body}")}
                </main></body>
                </html>

                """
            )
        );

    private static string ReadStyles()
    {
        using StreamReader styles = new(typeof(HtmlFile).Assembly.GetManifestResourceStream("base.css")!);
        return styles.ReadToEnd();
    }
}
