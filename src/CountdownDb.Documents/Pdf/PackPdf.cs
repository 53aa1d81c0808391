using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;
using PdfSharp.Pdf;

namespace CountdownDb.Documents.Pdf;

/// <summary>A pack as a PDF.</summary>
internal static class PackPdf
{
    // The library's font cache is shared, and not safe for two documents at once.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public static void Write(Stream output, Pack pack, Copy copy, Phrases phrases, bool isLetter, CancellationToken cancellation)
    {
        OneAtATime.Wait(cancellation);
        try
        {
            EmbeddedFonts.Install();
            using PdfDocument document = new();
            document.Info.Title = phrases.TitleOf(pack);
            document.Info.Creator = "CountdownDb";
            document.Language = phrases.Code;

            // The seed would let a reader draw the pack again, so only the host's copy has it.
            string footer =
                copy == Copy.Host ? $"Host's copy: keep it from the contestants. Pack {pack.Name}, seed {pack.Seed}."
                : copy == Copy.Contestant ? string.Join(' ', phrases.Rules(pack.Puzzles))
                : "";
            using (Paper paper = new(document, pack, footer, phrases, isLetter, cancellation))
            {
                Action<Paper, Pack> draw = copy switch
                {
                    Copy.Host => HostCopy.Draw,
                    Copy.Contestant => ContestantCopy.Draw,
                    _ => Worksheet.Draw,
                };
                draw(paper, pack);
            }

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
