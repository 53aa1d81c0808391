using CountdownDb.Files.Exports;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Packs;
using CountdownDb.Packs.Choosing;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Web.Hosting;

namespace CountdownDb.Web.Packs;

/// <summary>What the API and the pages both do to packs.</summary>
internal static class PackActions
{
    public static string PathOf(string name) => $"/packs/{Uri.EscapeDataString(name)}";

    /// <param name="sent">A whole recipe that came with the request. Otherwise a built-in one may be named, but never a file.</param>
    public static Task<Pack> CreateAsync(Call call, Func<string, string?> valueOf, WrittenRecipe? sent = null)
    {
        call.SpendChange();
        WrittenRecipe file = sent ?? (valueOf("recipe") is { } name ? RecipeFile.BuiltIn(name) : WrittenRecipe.Empty);
        Recipe recipe = Recipe.Resolve(file, sent is null ? valueOf : _ => null, call.Services.Settings.Catalog);
        long seed = Listing.ReadSeed(valueOf("seed"));
        return call.SolveAsync(search => call.Services.Maker(search).Create(valueOf("name"), recipe, seed));
    }

    public static Task<Pack> SwapAsync(Call call, Func<string, string?> valueOf)
    {
        call.SpendChange();
        SwapRequest swap = SwapRequest.Read(valueOf);
        return call.SolveAsync(search => call.Services.Maker(search).Swap(call.Route("name"), swap).Pack);
    }

    public static Pack Release(Call call)
    {
        call.SpendChange();
        call.Services.Packs.Release(call.Route("name"));
        return call.Services.Packs.Get(call.Route("name"));
    }

    public static Task<IResult> DownloadAsync(Call call)
    {
        PackExport export = new(OutputFormats.Parse(call["format"] ?? "pdf", PackExport.Formats), call.Value);
        Pack pack = call.Services.Packs.Get(call.Route("name"));
        string stem = string.Concat(pack.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        string name =
            $"{stem}-{export.Copy.ToString().ToLowerInvariant()}.{(export.Format == OutputFormat.Table ? "txt" : export.Format.Name())}";
        return call.SolveAsync(_ =>
        {
            using MemoryStream file = new();
            export.Write(file, pack);
            return Microsoft.AspNetCore.Http.Results.Bytes(file.ToArray(), ContentType(export.Format), name);
        });
    }

    private static string ContentType(OutputFormat format) =>
        format switch
        {
            OutputFormat.Pdf => "application/pdf",
            OutputFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            OutputFormat.Parquet => "application/vnd.apache.parquet",
            OutputFormat.Json => "application/json",
            OutputFormat.Jsonl => "application/jsonl",
            OutputFormat.Html => "text/html; charset=utf-8",
            OutputFormat.Csv or OutputFormat.CsvForExcel => "text/csv; charset=utf-8",
            _ => "text/plain; charset=utf-8",
        };
}
