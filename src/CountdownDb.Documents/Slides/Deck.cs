using System.Text;
using CountdownDb.Files.Writing;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace CountdownDb.Documents.Slides;

/// <summary>Puts slides into a PowerPoint file, with their layouts, their master and their notes.</summary>
internal static class Deck
{
    public static void Write(Stream output, string title, string language, IReadOnlyList<Slide> slides, CancellationToken cancellation)
    {
        // The library needs to seek and to read back, which a file can and a response cannot.
        using MemoryStream? copy = output is { CanSeek: true, CanRead: true, Length: 0 } ? null : new();
        using (var document = PresentationDocument.Create(copy ?? output, PresentationDocumentType.Presentation))
        {
            PresentationPart deck = document.AddPresentationPart();
            SlideMasterPart master = deck.AddNewPart<SlideMasterPart>("master");
            deck.AddPart(AddTheme(master));

            // ECMA-376 requires this part, though it need say nothing.
            Fill(deck.AddNewPart<PresentationPropertiesPart>("properties"), SlideXml.PresentationProperties);
            Dictionary<string, SlideLayoutPart> layouts = slides
                .Select(slide => slide.Layout)
                .DistinctBy(layout => layout.Name)
                .ToDictionary(layout => layout.Name, layout => AddLayout(master, layout));
            Fill(master, SlideXml.Master(layouts.Values.Select(master.GetIdOfPart)));
            NotesMasterPart? notesMaster = slides.Any(slide => slide.Notes is not null) ? AddNotesMaster(deck) : null;

            // A slide may link to a later one, so all are made before any is filled.
            string[] ids = [.. slides.Select((_, index) => $"slide{index + 1}")];
            SlidePart[] parts = Array.ConvertAll(ids, deck.AddNewPart<SlidePart>);
            foreach ((Slide slide, SlidePart part) in slides.Zip(parts))
            {
                cancellation.ThrowIfCancellationRequested();
                part.AddPart(layouts[slide.Layout.Name]);
                Fill(part, SlideXml.Of(slide, language, to => part.CreateRelationshipToPart(parts[to])));
                if (slide.Notes is not null)
                    AddNotes(part, notesMaster!, slide.Notes);
            }

            Fill(deck, SlideXml.Presentation("master", notesMaster is null ? null : "notes", ids));
            document.PackageProperties.Title = XmlCharacters.MakeLegal(title);
        }

        copy?.WriteTo(output);
    }

    private static void Fill(OpenXmlPart part, string xml)
    {
        using Stream stream = part.GetStream(FileMode.Create, FileAccess.Write);
        stream.Write(Encoding.UTF8.GetBytes(xml));
    }

    private static ThemePart AddTheme(OpenXmlPart master)
    {
        ThemePart theme = master.AddNewPart<ThemePart>();
        using Stream xml = typeof(Deck).Assembly.GetManifestResourceStream("theme.xml")!;
        theme.FeedData(xml);
        return theme;
    }

    private static SlideLayoutPart AddLayout(SlideMasterPart master, Layout layout)
    {
        SlideLayoutPart part = master.AddNewPart<SlideLayoutPart>();
        part.AddPart(master);
        Fill(part, SlideXml.Of(layout));
        return part;
    }

    private static NotesMasterPart AddNotesMaster(PresentationPart deck)
    {
        NotesMasterPart master = deck.AddNewPart<NotesMasterPart>("notes");
        AddTheme(master);
        Fill(master, SlideXml.NotesMaster());
        return master;
    }

    private static void AddNotes(SlidePart slide, NotesMasterPart master, IReadOnlyList<string> lines)
    {
        NotesSlidePart notes = slide.AddNewPart<NotesSlidePart>();
        notes.AddPart(master);
        notes.AddPart(slide);
        Fill(notes, SlideXml.Notes(lines));
    }
}
