using CountdownDb.Files.Printing;
using PdfSharp.Pdf;

namespace CountdownDb.Documents.Pdf;

/// <summary>Makes a PDF and writes it out.</summary>
internal static class PdfFile
{
    // The library's font cache is shared, and not safe for two documents at once.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public static void Write(Stream output, PageFrame frame, Action<Paper> draw, CancellationToken cancellation)
    {
        OneAtATime.Wait(cancellation);
        try
        {
            EmbeddedFonts.Install();
            using PdfDocument document = new();
            document.Info.Title = frame.Title;
            document.Info.Creator = "CountdownDb";
            document.Language = frame.Phrases.Code;
            using (Paper paper = new(document, frame, cancellation))
                draw(paper);

            // The library needs to seek, which a response cannot.
            using MemoryStream whole = new();
            document.Save(whole, closeStream: false);
            whole.WriteTo(output);
        }
        finally
        {
            OneAtATime.Release();
        }
    }
}

/// <summary>What every page of a document has.</summary>
/// <param name="NumberPage">Words the number of a page.</param>
internal sealed record PageFrame(string Title, string Footer, Func<int, string> NumberPage, Phrases Phrases, bool IsLetter);
