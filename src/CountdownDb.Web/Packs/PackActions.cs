using System.Net.Mime;
using CountdownDb.App.Editing;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Exports;
using CountdownDb.Documents.Sites;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Model;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Packs;

/// <summary>The actions on packs that the API and the pages share. They add the rate limit and the queue.</summary>
internal sealed class PackActions(Workspace workspace, RequestQueue queue, RateLimits limits)
{
    /// <param name="mayBeFormer">Whether a former name will do. A page allows this, so that a bookmark survives renaming.</param>
    public Pack Open(RequestInput input, bool mayBeFormer = false) => new BrowsePacks(workspace).Open(input.Route("name"), mayBeFormer);

    /// <summary>The media types of a pack's files.</summary>
    public static IEnumerable<string> FileTypes => PackExport.Formats.Select(format => MediaTypes.Of(format).Split(';')[0]);

    public Task<Pack> CreateAsync(RequestInput input, CreatePack create)
    {
        limits.SpendChange(input);
        return queue.SearchAsync(input, create.Run);
    }

    public Task<EditedPack> EditAsync(RequestInput input, EditPack edit)
    {
        limits.SpendChange(input);
        return queue.SearchAsync(input, edit.Run);
    }

    public Task<IResult> DownloadAsync(RequestInput input)
    {
        OutputFormat defaultFormat = input.Given.Get(ExportOptions.Copy) == Copy.Graphics ? OutputFormat.Xlsx : OutputFormat.Pdf;
        PackExport export = ExportOptions.Read(input.Given.Get(ExportOptions.Format) ?? defaultFormat, input.Given);
        Pack pack = ExportOptions.Chosen(Open(input), input.Given);
        return FileAsync(input, pack, export, $"{pack.Name}-{export.Copy.ToString().ToLowerInvariant()}");
    }

    /// <summary>Returns the pack's site as a zip. A download is no broadcast, so nothing is marked as aired.</summary>
    public Task<IResult> SiteAsync(RequestInput input)
    {
        Pack pack = Open(input);
        PackSite site = new(pack, SiteOptions.Read(input.Given, workspace.Clock));
        return queue.DownloadAsync(input, cancellation =>
        {
            using MemoryStream zip = new();
            site.WriteZip(zip, cancellation);
            return Results.Bytes(zip.ToArray(), MediaTypeNames.Application.Zip, $"{FileStem(pack.Name)}-site.zip");
        });
    }

    /// <summary>Answers the graphics buttons. They share the form of the other copies, and take only its choice of episodes.</summary>
    public Task<IResult> GraphicsAsync(RequestInput input)
    {
        OutputFormat format = OutputFormats.Parse(input.Route("format"), [OutputFormat.Xlsx, OutputFormat.Csv]);
        Pack pack = ExportOptions.Chosen(Open(input), input.Given);
        return FileAsync(input, pack, ExportOptions.Read(format, OptionValues.None, Copy.Graphics), $"{pack.Name}-graphics");
    }

    public Task<IResult> FileAsync(RequestInput input, Pack pack, PackExport export, string name)
    {
        // A file has no place for a warning, so it goes in a header, which takes only ASCII.
        if (export.WarningAbout(pack) is not null)
            input.Context.Response.Headers["CountdownDb-Warning"] = "A PDF cannot print this title or name rightly: ask for format=html.";

        return queue.DownloadAsync(input, cancellation => WriteFile(pack, export, name, cancellation));
    }

    private static string FileStem(string name) => string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));

    private static IResult WriteFile(Pack pack, PackExport export, string name, CancellationToken cancellation)
    {
        using MemoryStream file = new();
        export.Write(file, pack, cancellation: cancellation);
        return Results.Bytes(
            file.ToArray(),
            MediaTypes.Of(export.Format),
            $"{FileStem(name)}.{(export.Format == OutputFormat.Table ? "txt" : export.Format.Name())}"
        );
    }
}
