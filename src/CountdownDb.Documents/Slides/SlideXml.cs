using System.Xml.Linq;
using CountdownDb.Files.Writing;

namespace CountdownDb.Documents.Slides;

/// <summary>The markup of a deck's parts.</summary>
internal static class SlideXml
{
    private const int UnitsPerPoint = 12_700;

    private const string Spaces = """
        xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"
        """;

    private const string Accents = """
        accent1="accent1" accent2="accent2" accent3="accent3" accent4="accent4" accent5="accent5" accent6="accent6" hlink="hlink" folHlink="folHlink"
        """;

    // PowerPoint wants slides numbered from the first of these, and the master and its layouts from the second.
    private const int FirstSlideId = 256;
    private const uint MasterId = 2_147_483_648;

    private static readonly Place Body = new("Text", Box.Centred(90, 880, 400), 24);
    private static readonly Place Picture = new("Slide", new Box(54, 54, 432, 243), 12) { Kind = "sldImg" };
    private static readonly Place Note = new("Notes", new Box(54, 315, 432, 360), 12);

    public static string PresentationProperties => $"<p:presentationPr {Spaces}/>";

    /// <summary>The parts are given by the ids of their relationships.</summary>
    public static string Presentation(string master, string? notesMaster, IEnumerable<string> slides) =>
        $"""
            <p:presentation {Spaces}>
            <p:sldMasterIdLst><p:sldMasterId id="{MasterId}" r:id="{master}"/></p:sldMasterIdLst>
            {(notesMaster is null ? "" : $"""<p:notesMasterIdLst><p:notesMasterId r:id="{notesMaster}"/></p:notesMasterIdLst>""")}
            <p:sldIdLst>{string.Concat(
                slides.Select((slide, index) => $"""<p:sldId id="{FirstSlideId + index}" r:id="{slide}"/>""")
            )}</p:sldIdLst>
            <p:sldSz cx="{Units(Box.SlideWidth)}" cy="{Units(Box.SlideHeight)}"/><p:notesSz cx="{Units(540)}" cy="{Units(720)}"/>
            </p:presentation>
            """;

    public static string Master(IEnumerable<string> layouts)
    {
        string text =
            $"""<a:lvl1pPr marL="0" indent="0" algn="ctr"><a:buNone/><a:defRPr>{Colour("tx1")}<a:latin typeface="+mn-lt"/></a:defRPr></a:lvl1pPr>""";
        return $"""
            <p:sldMaster {Spaces}>
            <p:cSld><p:bg><p:bgPr>{Colour("bg2")}<a:effectLst/></p:bgPr></p:bg>{Tree([Defined(Layout.Title, 0), Defined(Body, 1)])}</p:cSld>
            <p:clrMap bg1="dk1" tx1="lt1" bg2="dk2" tx2="lt2" {Accents}/>
            <p:sldLayoutIdLst>{string.Concat(
                layouts.Select((layout, index) => $"""<p:sldLayoutId id="{MasterId + 1 + index}" r:id="{layout}"/>""")
            )}</p:sldLayoutIdLst>
            <p:txStyles><p:titleStyle>{text}</p:titleStyle><p:bodyStyle>{text}</p:bodyStyle><p:otherStyle/></p:txStyles>
            </p:sldMaster>
            """;
    }

    public static string Of(Layout layout) =>
        $"""<p:sldLayout {Spaces} preserve="1" userDrawn="1"><p:cSld name="{layout.Name}">{Tree(layout.Places.Select(Defined))}</p:cSld></p:sldLayout>""";

    /// <param name="linkTo">Gives the id of the relationship to the slide at a place in the deck.</param>
    public static string Of(Slide slide, string language, Func<int, string> linkTo)
    {
        string Filled(Content? content, int index) =>
            content is null
                ? ""
                : Shape(slide.Layout.Places[index], index, content.Link is { } to ? linkTo(to) : null, "", Text(content.Lines, language));
        return $"<p:sld {Spaces}><p:cSld>{Tree(slide.Contents.Select(Filled))}</p:cSld></p:sld>";
    }

    public static string NotesMaster() =>
        $"""
            <p:notesMaster {Spaces}>
            <p:cSld>{Tree([
                Shape(Picture, 2, null, Frame(Picture), ""),
                Shape(Note, 1, null, Frame(Note), Text([Note.Name], "en")),
            ])}</p:cSld>
            <p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" {Accents}/>
            </p:notesMaster>
            """;

    public static string Notes(IReadOnlyList<string> lines) =>
        $"<p:notes {Spaces}><p:cSld>{Tree([Shape(Picture, 2, null, "", ""), Shape(Note, 1, null, "", Text(lines, "en"))])}</p:cSld></p:notes>";

    private static long Units(double points) => (long)(points * UnitsPerPoint);

    private static string Colour(string name) => $"""<a:solidFill><a:schemeClr val="{name}"/></a:solidFill>""";

    private static string Tree(IEnumerable<string> shapes) =>
        $"""<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>{string.Concat(shapes)}</p:spTree>""";

    /// <summary>A placeholder with all of its look, as a layout or the master has it.</summary>
    private static string Defined(Place place, int index) =>
        Shape(
            place,
            index,
            link: null,
            Frame(place) + (place.Fill is null ? "<a:noFill/>" : Colour(place.Fill)),
            $"""
            <p:txBody><a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:normAutofit/></a:bodyPr>
            <a:lstStyle><a:lvl1pPr marL="0" indent="0" algn="ctr"><a:buNone/>
            <a:defRPr sz="{(int)place.Size * 100}" b="{(place.IsBold ? 1 : 0)}">{Colour(place.Ink)}</a:defRPr></a:lvl1pPr></a:lstStyle>
            <a:p><a:r><a:t>{place.Name}</a:t></a:r></a:p></p:txBody>
            """
        );

    private static string Frame(Place place) =>
        $"""
            <a:xfrm><a:off x="{Units(place.Box.Left)}" y="{Units(place.Box.Top)}"/><a:ext cx="{Units(place.Box.Width)}" cy="{Units(
                place.Box.Height
            )}"/></a:xfrm>
            <a:prstGeom prst="{(place.Fill is null ? "rect" : "roundRect")}"><a:avLst/></a:prstGeom>
            """;

    private static string Shape(Place place, int index, string? link, string look, string text)
    {
        string click = link is null ? "" : $"""<a:hlinkClick r:id="{link}" action="ppaction://hlinksldjump"/>""";
        return $"""
            <p:sp><p:nvSpPr><p:cNvPr id="{index + 2}" name="{place.Name}">{click}</p:cNvPr><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr>
            <p:nvPr><p:ph type="{place.Kind}" idx="{index}"/></p:nvPr></p:nvSpPr><p:spPr>{look}</p:spPr>{text}</p:sp>
            """;
    }

    private static string Text(IEnumerable<string> lines, string language) =>
        $"<p:txBody><a:bodyPr/><a:lstStyle/>{string.Concat(lines.Select(line => $"""<a:p><a:r><a:rPr lang="{language}"/><a:t>{Escaped(line)}</a:t></a:r></a:p>"""))}</p:txBody>";

    private static string Escaped(string text) => new XText(XmlCharacters.MakeLegal(text)).ToString();
}
