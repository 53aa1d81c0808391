using CountdownDb.Files;
using CountdownDb.Files.Reading.Cells;
using CountdownDb.Rules;
using CountdownDb.Store.Opening;
using Microsoft.Extensions.Configuration;

namespace CountdownDb.App.Setup;

/// <summary>The settings: flags, then <c>COUNTDOWNDB_</c> variables, then appsettings.json, then built-in defaults.</summary>
internal sealed class Settings
{
    public const string FileName = "appsettings.json";
    public const string Prefix = "COUNTDOWNDB_";

    private const int MaxThreads = 1_024;

    private readonly IConfiguration _values;

    public Settings(IConfiguration values, string folder)
    {
        _values = values;
        Folder = folder;
        Threads = (int)Number("Threads", 1, MaxThreads, Environment.ProcessorCount);
        TimeLimit = TimeSpan.FromSeconds(Number("TimeLimit", 1, 10_000_000, (long)DefaultTimeLimit.TotalSeconds));
        Db = Text("Db") is { } path ? Path.GetFullPath(path, Folder) : Path.Combine(DataFolder, "countdown.db");
        Catalog = new GameCatalog(Sections("Games").Select(game => KeyValuePair.Create(game.Key, ReadGame(game))));
    }

    /// <summary>Creates settings for a program that gives its own values, and reads no file or variable.</summary>
    public Settings(string db, int threads, TimeSpan timeLimit)
    {
        _values = new ConfigurationBuilder().Build();
        Folder = Environment.CurrentDirectory;
        Catalog = new GameCatalog();
        Db = db;
        Threads = threads;
        TimeLimit = timeLimit;
    }

    public static TimeSpan DefaultTimeLimit => TimeSpan.FromMinutes(1);

    public static string DataFolder =>
        Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "CountdownDb"
        );

    /// <summary>The folder where appsettings.json is, or would be. Relative paths in that file start from here.</summary>
    public string Folder { get; }

    public string Db { get; }

    public int Threads { get; }

    /// <summary>How long a live search may go without finding a match.</summary>
    public TimeSpan TimeLimit { get; }

    public GameCatalog Catalog { get; }

    /// <summary>Reads appsettings.json from the current folder or else the user's data folder, then the environment, then the flags.</summary>
    public static Settings Load(Dictionary<string, string?> flags)
    {
        // A relative path in a flag or a variable starts from the current folder.
        if ((flags.GetValueOrDefault("Db") ?? Environment.GetEnvironmentVariable(Prefix + "DB")) is { } db)
            flags["Db"] =
                db.Length > 0
                    ? Path.GetFullPath(db)
                    : throw new InputException($"The store's name is empty: give a file name{StoreException.WithOption}.");
        FileInfo file = new(File.Exists(FileName) ? FileName : Path.Combine(DataFolder, FileName));
        ConfigurationBuilder builder = new();
        try
        {
            if (file.Exists)
                builder.AddJsonStream(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(ReadText(file.FullName))));
            return new Settings(
                builder.AddEnvironmentVariables(Prefix).AddInMemoryCollection(flags.Where(flag => flag.Value is not null)).Build(),
                file.DirectoryName!
            );
        }
        catch (Exception error) when (error is FormatException or System.Text.Json.JsonException)
        {
            string place = error is System.Text.Json.JsonException json
                ? $"it is not valid JSON at line {json.LineNumber + 1}"
                : error.Message.TrimEnd('.');
            throw new InputException($"The settings in {file.FullName} cannot be read ({place}): correct or remove the file.", error);
        }
    }

    public string? Text(string key) => string.IsNullOrWhiteSpace(_values[key]) ? null : _values[key];

    public long Number(string key, long min, long max, long otherwise) =>
        Text(key) is { } text ? Numbers.Parse(text, key, min, max) : otherwise;

    public IEnumerable<IConfigurationSection> Sections(string key) => _values.GetSection(key).GetChildren();

    /// <summary>Reads a setting that is a JSON array, or one text with commas between its items. Returns null if it is absent.</summary>
    public string[]? List(string key)
    {
        if (_values[key] is { } text)
            return text.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (Sections(key).Select(item => item.Value).OfType<string>().ToArray() is { Length: > 0 } items)
            return items;

        return null;
    }

    /// <summary>A setting may be spelt as its flag is, such as min-used, or with no dash, such as MinUsed.</summary>
    private static GameChoice ReadGame(IConfigurationSection game)
    {
        Dictionary<string, string> written = [];
        foreach (string name in GameOptions.All.Select(option => option.Name))
        {
            if ((game[name] ?? game[name.Replace("-", "", StringComparison.Ordinal)]) is { } text)
                written[name] = text;
        }

        return GameOptions.Read(written);
    }

    private static string ReadText(string path) =>
        TextDecoder.Decode(TextDecoder.ReadAll(() => UserFile.OpenToRead(path), path, maxMegabytes: 1), path);
}
