using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;

namespace CountdownDb.Documents.Pdf;

/// <summary>A pack as a PDF.</summary>
internal static class PackPdf
{
    public static void Write(Stream output, Pack pack, Copy copy, Phrases phrases, bool isLetter, CancellationToken cancellation)
    {
        // The seed would let a reader draw the pack again, so only the host's copy has it.
        string footer = copy switch
        {
            Copy.Host => $"Host's copy: keep it from the contestants. Pack {pack.Name}, seed {pack.Seed}.",
            Copy.Contestant => string.Join(' ', phrases.Rules(pack.Puzzles)),
            _ => "",
        };
        Action<Paper, Pack> draw = copy switch
        {
            Copy.Host => HostCopy.Draw,
            Copy.Contestant => ContestantCopy.Draw,
            _ => Worksheet.Draw,
        };
        PageFrame frame = new(phrases.TitleOf(pack), footer, page => phrases["page", pack.Revision, page], phrases, isLetter);
        PdfFile.Write(output, frame, paper => draw(paper, pack), cancellation);
    }
}
