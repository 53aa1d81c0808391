using System.Security.Cryptography;
using CountdownDb.App.Puzzles;

namespace CountdownDb.Web.Hosting;

/// <summary>An uploaded file. Its name is only ever shown, and is never used as a path.</summary>
internal sealed record Upload(string Name, byte[] Bytes)
{
    public const int MaxMegabytes = 64;
    public const int MaxBytes = MaxMegabytes << 20;

    public static string TooLarge => $"A file may have at most {MaxMegabytes} MB: send a smaller one, or a spreadsheet in parts.";

    /// <summary>The option that names a file which is sent as the request's whole body.</summary>
    public static OptionInfo<string> NameOption { get; } = OptionInfo.Text("name", "TEXT", "What to call the file");

    public PuzzleSource AsSource() => new(Name, () => new MemoryStream(Bytes));

    public static async Task<Upload> ReadAsync(RequestInput input)
    {
        IFormFile? file = input.Sent.Form is null
            ? null
            : input.Sent.Form.Files["file"] ?? throw new InputException("Choose a file first.");
        using MemoryStream bytes = new();
        await (
            file?.CopyToAsync(bytes, input.Context.RequestAborted)
            ?? input.Context.Request.Body.CopyToAsync(bytes, input.Context.RequestAborted)
        );
        if (bytes.Length > MaxBytes)
            throw new RefusedException(StatusCodes.Status413PayloadTooLarge, TooLarge);

        return new Upload((file?.FileName ?? input.Given.Get(NameOption) ?? "The file").Split('/', '\\')[^1], bytes.ToArray());
    }
}

/// <summary>Marks a route that takes a file, and so a larger body.</summary>
internal sealed class TakesUpload;

/// <summary>Holds the last few uploads in memory, between their preview and its confirmation.</summary>
internal sealed class Uploads
{
    private const int MaxUploadsHeld = 4;

    private readonly OrderedDictionary<string, Upload> _held = [];
    private readonly Lock _lock = new();

    public string Hold(Upload upload)
    {
        string key = RandomNumberGenerator.GetHexString(32, lowercase: true);
        lock (_lock)
        {
            _held[key] = upload;
            if (_held.Count > MaxUploadsHeld)
                _held.RemoveAt(0);
        }

        return key;
    }

    public Upload Find(string? key)
    {
        lock (_lock)
            return _held.GetValueOrDefault(key ?? "") ?? throw new InputException("That file is no longer held here: choose it again.");
    }
}
